-- An account's id as its platform sends it. A typo would otherwise list an account that never comes.
create function bren.checked_account_id(p_platform text, p_external_id text) returns text
language plpgsql set search_path = '' as $$
declare
  v_id text := case p_platform when 'slack' then upper(trim(p_external_id)) else lower(trim(p_external_id)) end;
  v_form record;
begin
  select * into v_form from (values
    ('telegram', '^[1-9][0-9]{0,15}$', 'A Telegram id is a number such as 123456789, not a @name.'),
    ('farcaster', '^[1-9][0-9]{0,15}$', 'A Farcaster id is the account''s fid, a number such as 3.'),
    ('slack', '^[TE][A-Z0-9_]{1,31}:[UW][A-Z0-9_]{1,31}$', 'A Slack id is the team''s id, a colon and the user''s, such as T0123:U0456.'),
    ('wallet', '^0x[0-9a-f]{40}$', 'A wallet''s address is 0x and 40 hexadecimal digits.'),
    ('email', '^[^@[:space:]]{1,64}@[^@[:space:]]{1,255}$', 'An email address looks like name@example.com.')
  ) as forms (platform, pattern, advice) where platform = p_platform;

  if not found then
    perform bren.reject('bad_platform', 'The platform must be telegram, slack, farcaster, wallet or email.');
  elsif v_id is null or v_id !~ v_form.pattern then
    perform bren.reject('bad_external_id', v_form.advice);
  end if;
  return v_id;
end $$;

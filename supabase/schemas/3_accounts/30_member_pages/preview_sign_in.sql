-- Whose sign-in an emailed link is, without spending it. The link's token is a hash of the address and
-- the code, so each miss is a guess at a code. All callers share 30 misses in ten minutes, which is less
-- than Auth allows one. After that the answer is `withheld`, for a real link too.
create function bren.preview_sign_in(p_token_hash text) returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  c_key constant text := 'sign-in links';
  c_limit constant integer := 30;
  v_email text;
begin
  if (p_token_hash ~ '^(pkce_)?[0-9a-f]{56,64}$') is not true then
    return jsonb_build_object('state', 'unknown');
  end if;
  -- A flood does not queue for the lock, and guesses made at once are all counted.
  if bren.rate_limit_wait(c_key, c_limit) is null then
    perform bren.lock_names('rate limit', array[c_key]);
  end if;
  if bren.rate_limit_wait(c_key, c_limit) is not null then
    return jsonb_build_object('state', 'withheld');
  end if;

  select lower(email) into v_email from auth.users where p_token_hash in (confirmation_token, recovery_token);
  if not found then
    perform bren.count_try(c_key, c_limit);
    return jsonb_build_object('state', 'unknown');
  end if;
  return jsonb_build_object('state', 'found', 'email', v_email, 'name', coalesce((
    select case platform when 'wallet' then 'the wallet ' || external_id else 'Farcaster account ' || external_id end
    from bren.sign_ins join bren.identities on id = identity_id where email = v_email and platform <> 'email'
  ), v_email));
end $$;
comment on function bren.preview_sign_in is 'Open to anyone: whoever holds the link could sign in with it.';

create function public.preview_sign_in(token_hash text) returns jsonb
language sql set search_path = '' as $$ select bren.preview_sign_in(token_hash) $$;

grant execute on function bren.preview_sign_in, public.preview_sign_in to anon, authenticated;

-- Sends an outcome privately to one account, if its platform has private messages.
create function bren.tell_account(p_account bren.identities, p_outcome jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  -- An id may start with the account's workspace and a colon.
  v_user_id text := regexp_replace(p_account.external_id, '^.*:', '');
begin
  -- A name that came with an import is no account.
  if p_account.deactivated or p_account.external_id like 'name=%' then
    return;
  end if;
  perform bren.enqueue(name::text, v_user_id, jsonb_build_object('outcome', p_outcome) || case private_messages
    when 'direct' then jsonb_build_object('target', jsonb_build_object('kind', 'direct', 'user', v_user_id))
    else '{}'
  end)
  from bren.platforms where name = p_account.platform and private_messages is not null;
end $$;

create function bren.tell_member(p_member_id bigint, p_outcome jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.tell_account(account, p_outcome)
  from bren.identities as account where member_id = p_member_id order by platform, id;
end $$;

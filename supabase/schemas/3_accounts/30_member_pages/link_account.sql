create function bren.find_link_token(p_token text) returns bren.link_tokens
language sql stable set search_path = '' as $$
  select * from bren.link_tokens where token_hash = sha256(convert_to(p_token, 'UTF8'))
$$;

-- Whether the caller has yet to spend this token. It rejects one that they may not spend, and takes
-- no lock, so a bad token never pauses the tips. Once false it is never true again.
create function bren.account_link_is_due(p_token text) returns boolean
language plpgsql stable set search_path = '' as $$
declare
  v_token bren.link_tokens := bren.find_link_token(p_token);
  v_owner_id bigint := (select member_id from bren.identities where id = v_token.identity_id);
  v_is_own boolean := v_owner_id is not distinct from bren.current_member_id();
begin
  if v_owner_id is null then
    perform bren.reject('unknown_token',
      'This link is not one that we know. It may be cut short, or a newer one replaced it.');
  elsif v_token.used_at is not null then
    if v_is_own then
      return false;
    end if;
    perform bren.reject('token_used', 'This link has been used already. Each one works once.');
  elsif v_token.expires_at <= bren.now() then
    perform bren.reject('token_expired', 'This link has expired. Each one works for 15 minutes.');
  -- Otherwise sending one's link to somebody would be a way into their account.
  elsif not v_is_own then
    perform bren.refuse_site_sign_in(v_owner_id);
    if bren.has_sign_in(v_owner_id) then
      perform bren.reject('has_sign_in',
        'This account belongs to a member who signs in through the Mini App. '
        'If that is you, link Farcaster in Settings, '
        'which brings this account with it.');
    end if;
  end if;
  perform bren.refuse_blocked_link(v_owner_id);
  return true;
end $$;

-- Joins the caller and the member whose account the token proves.
create function bren.link_account(p_token text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member(p_changes_membership => bren.account_link_is_due(p_token));
  v_token bren.link_tokens := bren.find_link_token(p_token);
begin
  -- Asked again, because the answer may have changed during the wait for the lock.
  if not bren.account_link_is_due(p_token) then
    return;
  end if;
  update bren.link_tokens set used_at = bren.now() where token_hash = v_token.token_hash;
  perform bren.link_members(v_member_id, member_id,
    case platform when 'farcaster' then 'farcaster_code' else 'chat_link' end)
  from bren.identities where id = v_token.identity_id;
end $$;

create function public.link_account(token text) returns void
language sql set search_path = '' as $$ select bren.link_account(token) $$;

grant execute on function bren.link_account, public.link_account to authenticated;

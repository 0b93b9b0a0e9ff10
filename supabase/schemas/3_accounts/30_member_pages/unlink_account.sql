-- Rejects an account that the caller may not unlink. It takes no lock, so a bad request never pauses
-- the tips. The caller's own sign-in always stays, and only an admin unlinks one that has a role, so
-- the last admin is never shut out.
create function bren.check_unlink(p_identity_id bigint) returns boolean
language plpgsql stable set search_path = '' as $$
begin
  if not exists (select from bren.identities where id = p_identity_id and member_id = bren.current_member_id()) then
    perform bren.reject('not_linked', 'That account is not linked to you.');
  elsif exists (select from bren.sign_ins
    where identity_id = p_identity_id and auth_user_id = (select bren.current_user_id())) then
    perform bren.reject('current_sign_in', 'You are signed in with this account. Sign in another way to unlink it.');
  elsif exists (select from bren.sign_in_roles where identity_id = p_identity_id) and not bren.is_admin() then
    perform bren.reject('holds_role',
      'That account has a role that this sign-in lacks. Ask an admin to take the role away first.');
  elsif (select blocked from bren.members where id = bren.current_member_id())
    and exists (select from bren.sign_ins where identity_id = p_identity_id and auth_user_id is not null)
  then
    -- A member is blocked when a sign-in is stolen, and the thief must not shut the owner out meanwhile.
    perform bren.reject('blocked', 'A blocked member cannot unlink a sign-in. Ask an admin.');
  end if;
  return true;
end $$;

-- Access follows the identity's member on every request, so the account loses it at once.
create function bren.unlink_account(p_identity_id bigint) returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform bren.require_member(p_changes_membership => bren.check_unlink(p_identity_id));
  -- Asked again, because the caller may have been unlinked during the wait for the lock.
  perform bren.check_unlink(p_identity_id);
  delete from bren.sign_in_roles where identity_id = p_identity_id;
  if found then
    perform bren.log_admin_act(bren.current_member_id(), 'unlink_admin_sign_in',
      bren.member_details(bren.current_member_id()) || jsonb_build_object('identity_id', p_identity_id));
  end if;
  perform bren.detach_identity(p_identity_id);
end $$;

create function public.unlink_account(identity_id bigint) returns void
language sql set search_path = '' as $$ select bren.unlink_account(identity_id) $$;

grant execute on function bren.unlink_account, public.unlink_account to authenticated;

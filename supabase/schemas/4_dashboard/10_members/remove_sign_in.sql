-- Unlinks a way in that a thief added, when it is too late to reverse the link.
create function bren.remove_sign_in(p_identity_id bigint) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint;
begin
  perform bren.require_admin_to_read();
  perform bren.require_member(p_changes_membership => true);
  select member_id into v_member_id from bren.sign_ins join bren.identities on id = identity_id
  where id = p_identity_id;
  if not found then
    perform bren.reject('unknown_sign_in', 'There is no such sign-in.');
  elsif not exists (
    select from bren.sign_ins join bren.identities on id = identity_id
    where member_id = v_member_id and id <> p_identity_id
  ) then
    perform bren.reject('only_sign_in', 'This is the member''s only way in. Block the member instead.');
  elsif exists (select from bren.sign_in_roles where identity_id = p_identity_id) then
    perform bren.reject('holds_role', 'That sign-in has a role. Demote the member first.');
  end if;

  perform bren.log_admin_act(bren.require_admin(), 'remove_sign_in',
    bren.member_details(v_member_id) || jsonb_build_object('identity_id', p_identity_id));
  perform bren.detach_identity(p_identity_id);
end $$;

create function public.remove_sign_in(identity_id bigint) returns void
language sql set search_path = '' as $$ select bren.remove_sign_in(identity_id) $$;

grant execute on function bren.remove_sign_in, public.remove_sign_in to authenticated;

-- Gives a role to the sign-ins that the member has now, or takes it from all of them.
create function bren.set_role(p_member_id bigint, p_role text, p_granted boolean) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_member_id bigint := bren.chosen_member(p_member_id);
begin
  if p_role is distinct from 'admin' then
    perform bren.reject('bad_role', 'The role must be admin.');
  elsif p_granted is null then
    perform bren.reject('bad_granted', 'granted must be true or false.');
  end if;

  perform bren.lock_admins();
  if p_granted and not bren.has_sign_in(v_member_id) then
    perform bren.reject('cannot_sign_in', 'This member cannot sign in yet. Ask them to sign in on the site first.');
  elsif p_granted and (select blocked from bren.members where id = v_member_id) then
    perform bren.reject('blocked', 'This member is blocked. Unblock them first.');
  elsif not p_granted then
    perform bren.refuse_last_admin(v_member_id);
  end if;

  if p_granted then
    insert into bren.sign_in_roles as given (identity_id, role, email)
    select identity_id, p_role, coalesce(bren.address_of(sign_ins), email)
    from bren.sign_ins join bren.identities on id = identity_id where member_id = v_member_id
    on conflict (identity_id, role) do update set email = excluded.email where given.email <> excluded.email;
  else
    delete from bren.sign_in_roles using bren.identities
    where id = identity_id and member_id = v_member_id and role = p_role;
  end if;
  if found then
    perform bren.log_admin_act(v_admin_id, 'set_role',
      bren.member_details(v_member_id) || jsonb_build_object('role', p_role, 'granted', p_granted));
  end if;
end $$;

create function public.set_role(member_id bigint, role text, granted boolean) returns void
language sql set search_path = '' as $$ select bren.set_role(member_id, role, granted) $$;

grant execute on function bren.set_role, public.set_role to authenticated;

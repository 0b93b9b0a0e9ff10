-- For policies: the signed-in person's member, or null.
create function bren.current_member_id() returns bigint
language plpgsql stable security definer set search_path = '' as $$
begin
  return (
    select member_id from bren.sign_ins join bren.identities on identities.id = identity_id
    where auth_user_id = auth.uid());
end $$;

create function bren.is_admin() returns boolean
language plpgsql stable security definer set search_path = '' as $$
begin
  return exists (select from bren.roles where member_id = bren.current_member_id() and role = 'admin');
end $$;

grant execute on function bren.current_member_id, bren.is_admin to authenticated;

comment on function bren.current_member_id is 'Open to anyone: it tells callers only who they are themselves.';
comment on function bren.is_admin is 'Open to anyone: it tells callers only their own role.';

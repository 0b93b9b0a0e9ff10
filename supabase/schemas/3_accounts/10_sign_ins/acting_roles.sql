-- The roles that hold now. A sign-in that nobody has used yet has no user.
create function bren.acting_roles() returns table (role text, member_id bigint, identity_id bigint, auth_user_id uuid)
language plpgsql stable set search_path = '' as $$
begin
  return query
  select given.role, members.id, given.identity_id, sign_ins.auth_user_id
  from bren.sign_in_roles as given
  join bren.sign_ins on sign_ins.identity_id = given.identity_id
  join bren.identities on identities.id = given.identity_id
  join bren.members on members.id = identities.member_id
  where not members.blocked and given.email = bren.address_of(sign_ins);
end $$;

-- The address that Auth has for a sign-in, which its user can change.
create function bren.address_of(p_sign_in bren.sign_ins) returns text
language plpgsql stable set search_path = '' as $$
begin
  if p_sign_in.auth_user_id is null then
    return p_sign_in.email;
  end if;
  return (select lower(email) from auth.users where id = p_sign_in.auth_user_id);
end $$;

create function bren.is_last_admin(p_member_id bigint) returns boolean
language sql stable set search_path = '' as $$
  select coalesce(bool_and(member_id = p_member_id), false) from bren.acting_roles() where role = 'admin'
$$;

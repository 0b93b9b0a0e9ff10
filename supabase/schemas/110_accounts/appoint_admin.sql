-- Makes whoever signs in with this address an admin. For the database owner, to name the first one.
create function bren.appoint_admin(p_email text) returns void
language plpgsql set search_path = '' as $$
declare
  v_identity bren.identities;
begin
  if trim(p_email) !~ '^[^@[:space:]]+@[^@[:space:]]+$' then
    perform bren.reject('bad_email', format('"%s" is not an email address.', p_email));
  end if;
  perform bren.pin_membership();
  v_identity := bren.ensure_identity('email', lower(trim(p_email)));
  insert into bren.sign_ins (identity_id, email) values (v_identity.id, v_identity.external_id) on conflict do nothing;
  insert into bren.roles (member_id, role) values (v_identity.member_id, 'admin') on conflict do nothing;
end $$;

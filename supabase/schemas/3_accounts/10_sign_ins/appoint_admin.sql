-- Makes whoever signs in with this address an admin. For the database owner.
create function bren.appoint_admin(p_email text) returns void
language plpgsql set search_path = '' as $$
declare
  v_email text := lower(trim(p_email));
  v_identity_id bigint;
begin
  if v_email !~ '^[^@[:space:]]+@[^@[:space:]]+$' then
    perform bren.reject('bad_email', format('"%s" is not an email address.', p_email));
  end if;
  perform bren.pin_membership();
  -- Somebody who has changed their address in Auth keeps the sign-in that they had.
  select identity_id into v_identity_id from bren.sign_ins join auth.users on id = auth_user_id
  where lower(users.email) = v_email;
  if not found then
    v_identity_id := (bren.ensure_identity('email', v_email)).id;
    insert into bren.sign_ins (identity_id, email) values (v_identity_id, v_email) on conflict do nothing;
  end if;
  insert into bren.sign_in_roles (identity_id, role, email) values (v_identity_id, 'admin', v_email)
  on conflict (identity_id, role) do update set email = excluded.email;
end $$;

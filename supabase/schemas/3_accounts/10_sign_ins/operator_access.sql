-- For `bren admins`, which the database's owner runs when the dashboard is in the wrong hands.

-- Takes every role from the member who signs in with this email address, wallet or fid, even from the
-- last admin, and ends their sessions.
create function bren.dismiss_admin(p_name text) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_name text := lower(trim(p_name));
  v_member_id bigint;
  v_roles integer;
  v_result jsonb;
begin
  -- Waits for the acts in flight, so that none of the thief's comes after this.
  perform bren.lock_membership();
  select member_id into v_member_id from bren.sign_ins join bren.identities on id = identity_id
  where v_name in (external_id, bren.address_of(sign_ins))
  order by v_name = external_id desc limit 1;
  if not found then
    perform bren.reject('unknown_sign_in', 'Nobody signs in with that address, wallet or fid. See `bren admins list`.');
  end if;

  delete from bren.sign_in_roles using bren.identities where id = identity_id and member_id = v_member_id;
  get diagnostics v_roles = row_count;
  v_result := bren.member_details(v_member_id)
    || jsonb_build_object('roles', v_roles, 'sessions', bren.end_sessions(v_member_id));
  -- The log names a member for each act, and the operator is none.
  perform bren.log_admin_act(v_member_id, 'dismissed_by_operator', v_result);
  return v_result;
end $$;

-- Like bren.appoint_admin, and undoes what a thief may have done to keep this address out.
create function bren.reinstate_admin(p_email text) returns void
language plpgsql set search_path = '' as $$
declare
  v_email text := lower(trim(p_email));
  v_member_id bigint;
begin
  perform bren.lock_membership();
  update bren.sign_ins set auth_user_id = null
  where email = v_email and bren.address_of(sign_ins) is distinct from v_email;
  perform bren.appoint_admin(p_email);
  select member_id into v_member_id from bren.sign_in_roles join bren.identities on id = identity_id
  where email = v_email and role = 'admin' order by external_id = v_email limit 1;
  update bren.members set blocked = false where id = v_member_id and blocked;
  perform bren.log_admin_act(v_member_id, 'appointed_by_operator', bren.member_details(v_member_id));
end $$;

-- Signs a member out everywhere, and returns how many sessions that ended.
create function bren.end_sessions(p_member_id bigint) returns integer
language plpgsql set search_path = '' as $$
declare
  v_ended integer;
begin
  delete from auth.sessions where user_id in (
    select auth_user_id from bren.sign_ins join bren.identities on id = identity_id where member_id = p_member_id);
  get diagnostics v_ended = row_count;
  return v_ended;
end $$;

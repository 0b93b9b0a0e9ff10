-- The member of a user whom Supabase Auth has vouched for, or null if they cannot sign in.
create function bren.member_of_user(p_user_id uuid) returns bigint
language plpgsql set search_path = '' as $$
begin
  perform set_config('request.jwt.claims', jsonb_build_object('sub', p_user_id)::text, true);
  return bren.require_member();
exception when insufficient_privilege then
  return null;
end $$;

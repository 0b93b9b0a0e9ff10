-- The address under which Supabase Auth knows an account that has no email. It is random, so that
-- nobody can register it first, and under .invalid, so that no mail can reach it.
create function bren.sign_in_address(p_platform bren.platform, p_external_id text) returns text
language plpgsql set search_path = '' as $$
declare
  v_identity bren.identities;
begin
  perform bren.pin_membership();
  v_identity := bren.ensure_identity(p_platform, p_external_id);
  insert into bren.sign_ins (identity_id, email)
  values (v_identity.id, format('%s@%s.invalid', gen_random_uuid(), p_platform))
  on conflict (identity_id) do nothing;

  -- Auth lets its users change their address.
  return (
    select coalesce(users.email, sign_ins.email) from bren.sign_ins
    left join auth.users on users.id = auth_user_id
    where identity_id = v_identity.id);
end $$;

-- A single-use proof of this identity, made as it is sent so that no table holds it in clear.
-- It replaces any earlier one.
create function bren.issue_link_token(p_identity_id bigint) returns text
language plpgsql set search_path = '' as $$
declare
  v_token text := replace(gen_random_uuid()::text || gen_random_uuid()::text, '-', '');
begin
  delete from bren.link_tokens where identity_id = p_identity_id and used_at is null;
  insert into bren.link_tokens (token_hash, identity_id, expires_at)
  values (sha256(convert_to(v_token, 'UTF8')), p_identity_id, bren.now() + interval '15 minutes');
  return v_token;
end $$;

create function bren.has_verified_address(p_identity_id bigint) returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return exists (select from bren.farcaster_profiles where identity_id = p_identity_id and verified_addresses <> '{}');
end $$;

-- The member whom a lower-case address stands for: the one who holds it as a wallet, or else the one
-- whose Farcaster account has verified it. A verification can move, so the newest profile wins.
create function bren.member_at_address(p_address text) returns bigint
language plpgsql stable set search_path = '' as $$
begin
  return coalesce(
    (select member_id from bren.identities where platform = 'wallet' and external_id = p_address),
    (select member_id from bren.farcaster_profiles join bren.identities on identities.id = identity_id
     where verified_addresses @> array[p_address] order by updated_at desc, identity_id desc limit 1));
end $$;

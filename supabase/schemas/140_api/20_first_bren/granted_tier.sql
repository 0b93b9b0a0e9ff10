-- The best tier that any of a member's accounts has been granted, or null.
create function bren.granted_tier(p_member_id bigint) returns text
language plpgsql stable set search_path = '' as $$
begin
  return (
    select tiers.name from bren.identities
    join bren.tier_grants on identity_id = identities.id
    join bren.tiers on tiers.name = tier
    where member_id = p_member_id
    order by tiers.allowance desc, tiers.name limit 1);
end $$;

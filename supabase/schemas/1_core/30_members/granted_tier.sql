-- The best tier that a member holds by a list, a check or an invite, or null.
create function bren.granted_tier(p_member_id bigint) returns text
language plpgsql stable set search_path = '' as $$
begin
  return (select tier from bren.held_tiers where member_id = p_member_id order by allowance desc, tier limit 1);
end $$;

-- The legacy Bren linked accounts without proof, so one of its links must never open a way into a
-- member who already signs in here.
create function bren.opens_a_way_in(p_member_id bigint, p_platforms bren.platform[]) returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return p_platforms && '{wallet, email, farcaster}' and exists (
    select from bren.identities join bren.sign_ins on identity_id = identities.id where member_id = p_member_id);
end $$;

create function bren.may_join_unproved(p_one bigint, p_other bigint) returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return p_one = p_other or not (
    bren.opens_a_way_in(p_one, array(select platform from bren.identities where member_id = p_other))
    or bren.opens_a_way_in(p_other, array(select platform from bren.identities where member_id = p_one)));
end $$;

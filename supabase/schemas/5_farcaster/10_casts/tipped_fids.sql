-- The accounts among a cast's people that its tips went to, in the order of the tips. An outcome names
-- members, whose names may come from another platform. What is said in public names these accounts.
create function bren.tipped_fids(p_message_id bigint, p_people jsonb) returns text[]
language plpgsql stable set search_path = '' as $$
begin
  return array(
    select (
      select min(external_id) from bren.identities
      where member_id = recipient_id and platform = 'farcaster'
        and p_people @> jsonb_build_array(jsonb_build_object('id', external_id)))
    from bren.tips
    where message_id = p_message_id
    order by id);
end $$;

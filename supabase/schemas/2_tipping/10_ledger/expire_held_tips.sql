create function bren.expire_held_tips() returns bigint
language plpgsql set search_path = '' as $$
declare
  v_tip_ids bigint[];
begin
  perform bren.pin_membership();
  v_tip_ids := array(
    select id from bren.tips where status = 'held' and held_until <= bren.now() order by id for no key update);
  perform bren.lock_accounts(v_tip_ids, '{}');
  perform bren.reverse_tips(v_tip_ids, 'returned', 'Nobody with that name was seen in time');
  return cardinality(v_tip_ids);
end $$;

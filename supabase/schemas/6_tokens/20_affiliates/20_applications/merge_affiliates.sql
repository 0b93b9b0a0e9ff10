-- The affiliates' part of bren.merge_members. Two budgets become one, with the higher allocation and
-- the spending of both, so linking never frees anything. Nor does it lift a suspension.
create function bren.merge_affiliates(p_survivor bigint, p_absorbed bigint) returns void
language plpgsql set search_path = '' as $$
declare
  v_ids uuid[] := array(
    select id from bren.affiliates where member_id in (p_survivor, p_absorbed) and status <> 'merged'
    order by array_position('{suspended,approved,pending,rejected}', status), weekly_allocation desc, applied_at);
  v_kept uuid := v_ids[1];
  v_gone bren.affiliates;
begin
  perform bren.settle_budgets(v_ids);
  select * into v_gone from bren.affiliates where id = v_ids[2];
  if v_gone.week is not null then
    perform bren.move_budget(v_gone.id, 'merge', -v_gone.reserved, -v_gone.redeemed);
    update bren.affiliates set weekly_allocation = greatest(weekly_allocation, v_gone.weekly_allocation)
    where id = v_kept;
    perform bren.move_budget(v_kept, 'merge', v_gone.reserved, v_gone.redeemed);

    update bren.events set idempotency_key = null
    where affiliate_id = v_gone.id
      and idempotency_key in (select idempotency_key from bren.events where affiliate_id = v_kept);
    update bren.events set affiliate_id = v_kept where affiliate_id = v_gone.id;
  end if;
  update bren.affiliates set status = 'merged', week = null where id = v_gone.id;
  update bren.affiliates set member_id = p_survivor where member_id = p_absorbed;

  with moved as (delete from bren.event_guests where member_id = p_absorbed returning event_id)
  insert into bren.event_guests (event_id, member_id) select event_id, p_survivor from moved on conflict do nothing;
end $$;

-- The only writer of a budget's totals and of the journal. The caller holds bren.lock_budget().
create function bren.move_budget(
  p_affiliate_id uuid, p_kind text, p_reserved_change numeric, p_redeemed_change numeric,
  p_event_id uuid default null, p_code_id bigint default null, p_effective_at timestamptz default null
) returns void
language plpgsql set search_path = '' as $$
begin
  with moved as (
    update bren.affiliates set reserved = reserved + p_reserved_change, redeemed = redeemed + p_redeemed_change
    where id = p_affiliate_id
    returning week, weekly_allocation
  )
  insert into bren.budget_journal (
    affiliate_id, kind, reserved_change, redeemed_change, event_id, code_id, week, weekly_allocation, effective_at)
  select p_affiliate_id, p_kind, p_reserved_change, p_redeemed_change, p_event_id, p_code_id, week, weekly_allocation,
    coalesce(p_effective_at, bren.now())
  from moved;
end $$;

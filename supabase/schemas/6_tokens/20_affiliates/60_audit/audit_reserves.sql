-- Replays each journal, and finds any event that took its affiliate past the allocation of that moment.
create function bren.audit_reserves() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  select format('event %s', event_id), format('at most %s committed', weekly_allocation), committed || ' committed'
  from (
    select kind, event_id, weekly_allocation,
      sum(reserved_change + redeemed_change) over (partition by affiliate_id order by id) as committed
    from bren.budget_journal
  ) as replay
  where kind = 'reserve' and committed > weekly_allocation;
$$;

-- Replays each member's spending in ledger order, with linked members' spending joining at the
-- link, and finds any tip that took it past the allowance of that moment.
create function bren.audit_allowances() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  with replay as (
    select tip_id, kind = 'tip' and survivor_id = giver_id as is_own_tip,
      sum(amount) over (partition by survivor_id, day order by greatest(id, after_entry), after_entry, id)
        as spent_that_day,
      sum(amount) over (
        partition by survivor_id, date_trunc('week', day::timestamp) order by greatest(id, after_entry), after_entry, id
      ) as spent_that_week
    from bren.ledger join bren.lineage on member_id = giver_id
  )
  select format('tip %s', tips.id), format('at most %s spent', tips.allowance), spent || ' spent'
  from replay
  join bren.tips on tips.id = replay.tip_id
  cross join lateral (
    select case tips.allowance_period when 'day' then spent_that_day else spent_that_week end as spent
  ) as period
  where is_own_tip and spent > tips.allowance;
$$;

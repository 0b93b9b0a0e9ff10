-- Each budget must be the sum of its journal, and also what its codes come to.
create function bren.audit_budgets() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  with journal as (
    select affiliate_id, sum(reserved_change) as reserved, sum(redeemed_change) as redeemed,
      (array_agg(weekly_allocation order by id desc))[1] as weekly_allocation
    from bren.budget_journal group by affiliate_id
  ), by_codes as (
    select events.affiliate_id,
      sum(amount) filter (where closed_as is null and redeemed_at is null and cancelled_at is null) as reserved,
      sum(amount) filter (where entry.week >= affiliates.week) as redeemed
    from bren.codes
    join bren.events on events.id = codes.event_id
    join bren.affiliates on affiliates.id = events.affiliate_id
    left join bren.budget_journal as entry on entry.code_id = codes.id
    group by events.affiliate_id
  )
  select format('affiliate %s by its %s', id, source), expected, found
  from bren.affiliates
  left join journal on journal.affiliate_id = id
  left join by_codes on by_codes.affiliate_id = id
  cross join lateral (values
    ('journal', coalesce(journal.weekly_allocation, 0), journal.reserved, journal.redeemed),
    ('codes', affiliates.weekly_allocation, by_codes.reserved, by_codes.redeemed)
  ) as proof (source, weekly_allocation, reserved, redeemed)
  cross join lateral (
    select
      format('%s a week, %s reserved, %s redeemed',
        proof.weekly_allocation, coalesce(proof.reserved, 0), coalesce(proof.redeemed, 0)) as expected,
      format('%s a week, %s reserved, %s redeemed',
        affiliates.weekly_allocation, affiliates.reserved, affiliates.redeemed) as found
  ) as sides
  where expected <> found;
$$;

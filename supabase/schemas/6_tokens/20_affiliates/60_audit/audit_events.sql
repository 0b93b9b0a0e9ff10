-- An event's totals, its codes and its journal entries must all tell the same story.
create function bren.audit_events() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  with by_codes as (
    select event_id, count(*) as codes, count(redeemed_at) as redeemed_codes, count(cancelled_at) as cancelled_codes,
      sum(amount) as total,
      sum(amount) filter (where redeemed_at is not null) as redeemed,
      sum(amount) filter (where cancelled_at is not null or (redeemed_at is null and closed_as is not null)) as refunded
    from bren.codes join bren.events on events.id = event_id group by event_id
  ), journal as (
    select event_id, sum(reserved_change) filter (where kind = 'reserve') as total, sum(redeemed_change) as redeemed,
      -sum(reserved_change) filter (where kind in ('cancel', 'expire')) as refunded
    from bren.budget_journal group by event_id
  )
  select format('event %s: %s', id, figure), coalesce(expected, 0)::text, found::text
  from bren.events
  left join by_codes on by_codes.event_id = id
  left join journal on journal.event_id = id
  cross join lateral (values
    ('codes', codes, code_count),
    ('redeemed codes', redeemed_codes, redeemed_count),
    ('cancelled codes', cancelled_codes, cancelled_count),
    ('value by its codes', by_codes.total, total_value),
    ('redeemed by its codes', by_codes.redeemed, redeemed_value),
    ('refunded by its codes', by_codes.refunded, refunded_value),
    ('value by the journal', journal.total, total_value),
    ('redeemed by the journal', journal.redeemed, redeemed_value),
    ('refunded by the journal', journal.refunded, refunded_value)
  ) as figures (figure, expected, found)
  where coalesce(expected, 0) <> found
  union all
  select format('event %s: wallet %s', event_id, address), '1 code', count(*) || ' codes'
  from bren.codes join bren.events on events.id = event_id
  where one_per_wallet and address is not null
  group by event_id, address having count(*) > 1;
$$;

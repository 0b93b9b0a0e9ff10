-- Written apart from bren.add_to_totals on purpose: a fault in one must show up against the other.
create function bren.audit_totals() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  with movements as (
    select heir_id, bren.side 'given' as side, ledger.*
    from bren.ledger join bren.lineage on member_id = giver_id and is_current
    union all
    select heir_id, 'received', ledger.*
    from bren.ledger join bren.lineage on member_id = receiver_id and is_current
  ), recomputed as (
    select heir_id as member_id, side, period,
      case period when 'all' then date '1970-01-01' else date_trunc(period::text, day::timestamp)::date end as starts_on,
      case when grouping(platform) = 1 then '' else platform::text end as platform,
      case when grouping(value) = 1 then '' else value end as value,
      sum(amount) as points,
      count(*) filter (where kind in ('tip', 'release')) - count(*) filter (where kind = 'reversal') as tips
    from movements, unnest('{week,month,all}'::bren.period[]) as period
    group by 1, 2, 3, 4, cube (movements.platform, movements.value)
  )
  select
    concat_ws(' ', 'member', member_id, side, period, case when period <> 'all' then starts_on end,
      nullif(platform, ''), '#' || nullif(value, '')),
    format('%s points in %s tips', coalesce(recomputed.points, 0), coalesce(recomputed.tips, 0)),
    format('%s points in %s tips', coalesce(totals.points, 0), coalesce(totals.tips, 0))
  from (select * from recomputed where platform is not null and value is not null) as recomputed
  full join bren.totals using (member_id, side, period, starts_on, platform, value)
  where (coalesce(recomputed.points, 0), coalesce(recomputed.tips, 0))
    <> (coalesce(totals.points, 0), coalesce(totals.tips, 0));
$$;

-- Every row of every board must be what the entries add up to, less the changes still queued.
create function bren.audit_boards() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  with rolled_up as (
    select member_id, side, day, platform::text, value, amount, tips from bren.movements
    union all
    select member_id, side, day, nullif(platform, ''), nullif(value, ''), -points, -tips from bren.board_changes
  ), recomputed as (
    select member_id, side, period,
      case period when 'all' then date '1970-01-01' else date_trunc(period::text, day::timestamp)::date end
        as starts_on,
      case when grouping(platform) = 1 then '' else platform end as platform,
      case when grouping(value) = 1 then '' else value end as value,
      sum(amount) as points, sum(tips) as tips
    from rolled_up, unnest('{week,month,all}'::bren.period[]) as period
    group by 1, 2, 3, 4, cube (rolled_up.platform, rolled_up.value)
  )
  select
    concat_ws(' ', 'member', member_id, side, period, case when period <> 'all' then starts_on end,
      nullif(platform, ''), '#' || nullif(value, '')),
    format('%s points in %s tips', coalesce(recomputed.points, 0), coalesce(recomputed.tips, 0)),
    format('%s points in %s tips', coalesce(stored.points, 0), coalesce(stored.tips, 0))
  from (select * from recomputed where platform is not null and value is not null) as recomputed
  full join (
    select member_id, side, period, starts_on, platform, value, board_rows.points, board_rows.tips
    from bren.board_rows left join bren.boards on id = board_id
  ) as stored using (member_id, side, period, starts_on, platform, value)
  where (coalesce(recomputed.points, 0), coalesce(recomputed.tips, 0))
    <> (coalesce(stored.points, 0), coalesce(stored.tips, 0))

  union all
  select format('the sums of board %s', id),
    format('%s points in %s tips', coalesce(sums.points, 0), coalesce(sums.tips, 0)),
    format('%s points in %s tips', boards.points, boards.tips)
  from bren.boards
  left join (select board_id, sum(points) as points, sum(tips) as tips from bren.board_rows group by 1) as sums
    on board_id = id
  where (boards.points, boards.tips) <> (coalesce(sums.points, 0), coalesce(sums.tips, 0))

  union all
  select format('%s to %s points on board %s', points, points + width - 1, board_id),
    coalesce(counted.members, 0) || ' members', coalesce(levels.members, 0) || ' members'
  from (
    select board_id, width, board_rows.points / width * width as points, count(*) as members
    from bren.board_rows join bren.boards on id = board_id cross join bren.level_widths
    where platform = '' and value = '' and board_rows.points > 0 group by 1, 2, 3
  ) as counted
  full join bren.board_levels as levels using (board_id, width, points)
  where coalesce(counted.members, 0) <> coalesce(levels.members, 0);
$$;

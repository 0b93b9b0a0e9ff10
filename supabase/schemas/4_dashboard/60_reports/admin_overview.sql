-- The overview's figures, from the boards' sums and this period's tips. Null for anyone but an admin.
create function public.admin_overview(weeks integer default 12) returns jsonb
language plpgsql stable set search_path = '' set jit = off set work_mem = '32MB' as $$
declare
  -- What bren.import_tips stores for a tip that no allowance here was asked about.
  c_not_judged constant integer := 2147483647;
  v_this_week date := bren.period_start('week', bren.today());
  v_first_week date;
  v_settings bren.settings;
  v_period_start date;
begin
  if not bren.is_admin() then
    return null;
  elsif weeks is null or weeks not between 1 and 52 then
    perform bren.reject('bad_weeks', 'weeks must be a whole number from 1 to 52.');
  end if;
  select * into v_settings from bren.settings;
  v_first_week := v_this_week - 7 * (weeks - 1);
  v_period_start := bren.period_start(v_settings.tipping_period, bren.today());

  return (
    with giving as (
      select platform, value, points from bren.boards
      where side = 'given' and period = 'week' and starts_on between v_first_week and v_this_week
      union all
      select board.platform, board.value, points from bren.board_changes
      cross join lateral (values (platform, ''), ('', value)) as board (platform, value)
      where side = 'given' and day between v_first_week and v_this_week + 6
    ), joining as (
      select date_trunc('week', created_at at time zone v_settings.time_zone)::date as starts_on, count(*) as members
      from bren.members where merged_into is null group by 1
    ), spenders as (
      -- The allowance is the highest that their tips were judged against.
      select sum(amount) filter (where status in ('paid', 'held')) as spent, max(allowance) as allowance
      from bren.tips
      where day between v_period_start and v_this_week + 6 and allowance <> c_not_judged
      group by sender_id
    )
    select jsonb_build_object(
      'weeks', (
        select jsonb_agg(jsonb_build_object(
          'startsOn', week, 'points', points, 'tips', tips, 'senders', senders,
          'joined', coalesce(joining.members, 0),
          'members', (select coalesce(sum(members), 0) from joining where starts_on <= week)) order by week)
        from (select v_this_week - 7 * ago as week from generate_series(0, weeks - 1) as ago) as calendar
        cross join lateral bren.weekly_giving(week)
        left join joining on joining.starts_on = week),
      'platforms', (
        select coalesce(jsonb_agg(share order by points desc, name), '[]')
        from (
          select platform as name, sum(points) as points from giving
          where platform <> '' and value = '' group by 1 having sum(points) > 0) as share),
      'values', (
        select coalesce(jsonb_agg(share order by points desc, name), '[]')
        from (
          select value as name, sum(points) as points from giving
          where value <> '' and platform = '' group by 1 having sum(points) > 0) as share),
      'allowance', (
        select jsonb_build_object(
          'spent', coalesce(sum(least(spent, allowance)), 0), 'total', coalesce(sum(allowance), 0),
          -- How many have used under a quarter, a half, three quarters and all of it, and how many all.
          'spenders', jsonb_build_array(
            count(*) filter (where quarters = 0), count(*) filter (where quarters = 1),
            count(*) filter (where quarters = 2),
            count(*) filter (where quarters = 3), count(*) filter (where quarters >= 4)))
        from (select *, 4 * spent / allowance as quarters from spenders where spent > 0) as usage)));
end $$;

grant execute on function public.admin_overview, bren.weekly_giving, bren.board, bren.outdated_rows to authenticated;

-- Under RLS an enum comparison cannot use an index, as it is not leakproof, so board_order is no
-- help to an admin. A partial index's own condition is exempt.
create index weekly_giving on bren.totals (starts_on) where side = 'given' and period = 'week';

-- The overview's figures, from the running totals of the last few weeks. Null for anyone but an admin.
create function public.admin_overview(weeks integer default 12) returns jsonb
language plpgsql stable set search_path = '' set jit = off as $$
declare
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
      select starts_on, platform, value, sum(points) as points, sum(tips) as tips, count(*) as senders
      from bren.totals
      where side = 'given' and period = 'week' and starts_on between v_first_week and v_this_week
        and points > 0 and (platform = '' or value = '')
      group by 1, 2, 3
    ), joining as (
      select date_trunc('week', created_at at time zone v_settings.time_zone)::date as starts_on, count(*) as members
      from bren.members where merged_into is null group by 1
    ), spenders as materialized (
      select
        (select sum(points) from bren.spending
         where member_id = totals.member_id and day between v_period_start and v_this_week + 6) as spent,
        -- The allowance that their last tip was judged against. See bren.last_tips for the row comparison.
        (select allowance from bren.tips
         where (sender_id, id) > (member_id, 0::bigint) and sender_id <= member_id
         order by sender_id desc, id desc limit 1) as allowance
      from bren.totals
      where side = 'given' and period = 'week' and starts_on = v_this_week and platform = '' and value = ''
    )
    select jsonb_build_object(
      'weeks', (
        select jsonb_agg(jsonb_build_object(
          'startsOn', week, 'points', coalesce(points, 0), 'tips', coalesce(tips, 0), 'senders', coalesce(senders, 0),
          'joined', coalesce(joining.members, 0),
          'members', (select coalesce(sum(members), 0) from joining where starts_on <= week)) order by week)
        from (select v_this_week - 7 * ago as week from generate_series(0, weeks - 1) as ago) as calendar
        left join giving on giving.starts_on = week and platform = '' and value = ''
        left join joining on joining.starts_on = week),
      'platforms', (
        select coalesce(jsonb_agg(share order by points desc, name), '[]')
        from (select platform as name, sum(points) as points from giving where platform <> '' group by 1) as share),
      'values', (
        select coalesce(jsonb_agg(share order by points desc, name), '[]')
        from (select value as name, sum(points) as points from giving where value <> '' group by 1) as share),
      'allowance', (
        select jsonb_build_object(
          'spent', coalesce(sum(least(spent, allowance)), 0), 'total', coalesce(sum(allowance), 0),
          -- How many have used under a quarter, a half, three quarters and all of it, and how many all.
          'spenders', jsonb_build_array(
            count(*) filter (where quarters = 0), count(*) filter (where quarters = 1), count(*) filter (where quarters = 2),
            count(*) filter (where quarters = 3), count(*) filter (where quarters >= 4)))
        from (select *, div(4 * spent, allowance) as quarters from spenders where spent > 0) as usage)));
end $$;

grant execute on function public.admin_overview to authenticated;

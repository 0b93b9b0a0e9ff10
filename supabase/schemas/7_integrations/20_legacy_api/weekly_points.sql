-- What an address has received in each week on each platform, newest first, or null for an unknown one.
create function bren.weekly_points(p_address text) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_member_id bigint := bren.member_at_address(p_address);
begin
  if v_member_id is null then
    return null;
  end if;
  return (
    with weeks as (
      select starts_on, upper(platform) as platform, sum(points) as points from bren.board_parts
      where member_id = v_member_id and side = 'received' and period = 'week' and platform <> '' and value = ''
      group by 1, 2
      union all
      -- The boards do not keep awards by partner.
      select date_trunc('week', day::timestamp)::date, award_events.platform, sum(points)
      from bren.award_events join bren.ledger on award_id = award_events.id
      where member_id = v_member_id
      group by 1, 2
    )
    select jsonb_build_object(
      'totalPoints', bren.points(v_member_id, 'received', 'all'),
      'weeklyPoints', coalesce(jsonb_agg(
        jsonb_build_object('weekStart', starts_on, 'points', points, 'platform', platform)
        order by starts_on desc, platform), '[]'),
      'lastUpdated', bren.point_events(p_address, 1, null) #> '{events, 0, createdAt}')
    from weeks where points <> 0);
end $$;

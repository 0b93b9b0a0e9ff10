-- One page of the tips and awards that make up an address's points, newest first, or null for an
-- unknown address. A cursor is "tip.award", the last id taken from each, so any page reads two short
-- runs of an index however long the history is.
create function bren.point_events(p_address text, p_limit integer, p_cursor text) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_member_id bigint := bren.member_at_address(p_address);
  v_before bigint[] := '{999999999999999999, 999999999999999999}';
begin
  if p_cursor !~ '^[0-9]{1,18}\.[0-9]{1,18}$' then
    perform bren.reject('bad_cursor', 'cursor must come from the Link header of an earlier page.');
  elsif v_member_id is null then
    return null;
  elsif p_cursor is not null then
    v_before := string_to_array(p_cursor, '.');
  end if;

  return (
    with candidates as (
      (select true as is_tip, id, upper(platform::text) || '_TIP' as event, upper(platform::text) as platform,
         amount as points, recorded_at, null::numeric as amount, null::jsonb as additional_data
       from bren.tips where recipient_id = v_member_id and status = 'paid' and id < v_before[1]
       order by id desc limit p_limit + 1)
      union all
      (select false, id, event, platform, points, recorded_at, amount, additional_data
       from bren.award_events where member_id = v_member_id and id < v_before[2]
       order by id desc limit p_limit + 1)
    ), timed as (
      -- Times can run slightly against ids. Evened out, they never make the cursor pass over a row.
      select *, min(recorded_at) over (partition by is_tip order by id desc) as sort_time from candidates
    ), page as (
      select * from timed order by sort_time desc, is_tip, id desc limit p_limit
    )
    select jsonb_build_object(
      'totalPoints', bren.points(v_member_id, 'received', 'all'),
      'events', coalesce(jsonb_agg(jsonb_build_object(
        'event', event, 'platform', platform, 'points', points, 'createdAt', bren.iso_time(recorded_at),
        'additionalData', additional_data, 'amount', amount
      ) order by sort_time desc, is_tip, id desc), '[]'),
      'nextCursor', case when (select count(*) from candidates) > p_limit then
        coalesce(min(id) filter (where is_tip), v_before[1]) || '.'
          || coalesce(min(id) filter (where not is_tip), v_before[2])
      end)
    from page);
end $$;

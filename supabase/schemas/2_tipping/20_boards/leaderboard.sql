-- One page of a board, read off an index and set right by the changes not yet rolled up.
-- Equal points share a rank.
-- A cursor is "points.member.rank.position" of the row before, so a late page costs no more than the first.
create function bren.leaderboard(
  p_period bren.period, p_side bren.side, p_platform text, p_value text, p_limit integer, p_cursor text,
  p_day date default bren.today()
) returns jsonb
language plpgsql stable set search_path = '' set jit = off as $$
declare
  v_board bren.boards := bren.board(p_side, p_period, p_day, coalesce(p_platform, ''), coalesce(p_value, ''));
  v_after bigint[] := '{9223372036854775807, 0, 0, 0}';
begin
  if p_limit is null or p_limit not between 1 and 100 then
    perform bren.reject('bad_limit', 'limit must be a whole number from 1 to 100.');
  -- A value that has been retired keeps its boards.
  elsif p_value is not null and p_value <> all (select unnest(community_values) from bren.settings) and not exists (
    select from bren.boards where value = p_value union all select from bren.board_changes where value = p_value
  ) then
    perform bren.reject('unknown_value', 'value must be one of the community''s values.');
  elsif p_cursor !~ '^[0-9]{1,18}(\.[0-9]{1,18}){3}$' then
    perform bren.reject('bad_cursor', 'cursor must be the nextCursor of an earlier page.');
  elsif p_cursor is not null then
    v_after := string_to_array(p_cursor, '.');
  end if;

  return (
    with outdated as materialized (select * from bren.outdated_rows(v_board)), page as (
      select member_id, points, tips, public_id
      from (
        (select member_id, points, tips from bren.board_rows
         where board_id = v_board.id and (points, member_id) < (v_after[1], v_after[2]) and points > 0
           and member_id not in (select member_id from outdated)
           and (select count(*) = 0 from bren.off_boards where off_boards.member_id = board_rows.member_id)
         order by points desc, member_id desc limit p_limit + 1)
        union all
        (select member_id, points, tips from outdated
         where (points, member_id) < (v_after[1], v_after[2]) and points > 0
           and member_id not in (select member_id from bren.off_boards)
         order by points desc, member_id desc limit p_limit + 1)
      ) as leaders
      cross join lateral (select public_id from bren.members where id = member_id limit 1) as member
      order by points desc, member_id desc
      limit p_limit + 1
    ), ranked as (
      select *,
        row_number() over (order by points desc, member_id desc) as place,
        case when points = v_after[1] then v_after[3] else v_after[4] + rank() over (order by points desc) end as rank
      from page
    )
    select jsonb_build_object(
      'entries', coalesce(jsonb_agg(jsonb_build_object(
        'rank', rank, 'name', bren.member_name(member_id), 'points', points, 'tips', tips, 'profileId', public_id
      ) order by place) filter (where place <= p_limit), '[]'),
      'nextCursor', case when count(*) > p_limit then
        min(concat_ws('.', points, member_id, rank, v_after[4] + place)) filter (where place = p_limit) end)
    from ranked);
end $$;

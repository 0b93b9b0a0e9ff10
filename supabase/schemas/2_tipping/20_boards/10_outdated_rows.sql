-- The members whose row on a board is out of date: what it says, and what is true.
create function bren.outdated_rows(p_board bren.boards)
returns table (member_id bigint, stored_points bigint, points bigint, tips integer, added_tips integer)
language plpgsql stable rows 20 set search_path = '' set jit = off as $$
#variable_conflict use_column
begin
  return query
  select change.member_id, coalesce(stored.points, 0), coalesce(stored.points, 0) + change.points,
    coalesce(stored.tips, 0) + change.tips, change.tips
  from (
    select member_id, sum(points)::bigint as points, sum(tips)::integer as tips from bren.board_changes
    where side = p_board.side and day >= p_board.starts_on and day < p_board.ends_before
      and p_board.platform in ('', platform) and p_board.value in ('', value)
    group by member_id
  ) as change
  left join lateral (
    select points, tips from bren.board_rows where board_id = p_board.id and member_id = change.member_id limit 1
  ) as stored on true;
end $$;

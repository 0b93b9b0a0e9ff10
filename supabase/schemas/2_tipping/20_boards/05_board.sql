-- The board that holds a day. It has no id until something has been rolled up into it.
create function bren.board(p_side bren.side, p_period bren.period, p_day date, p_platform text, p_value text)
returns bren.boards
language plpgsql stable set search_path = '' as $$
declare
  v_starts_on date := bren.period_start(p_period, p_day);
  v_board bren.boards;
begin
  select * into v_board from bren.boards
  where starts_on = v_starts_on and platform = p_platform and value = p_value and period = p_period and side = p_side;
  if found then
    return v_board;
  end if;
  return (
    null, p_side, p_period, v_starts_on, bren.next_period_start(p_period, v_starts_on),
    p_platform, p_value, 0, 0)::bren.boards;
end $$;

-- Every board that a change moves.
create function bren.boards_moved_by(p_side bren.side, p_day date, p_platform text, p_value text)
returns setof bren.boards
language sql stable rows 12 set search_path = '' as $$
  select board.*
  from unnest('{week,month,all}'::bren.period[]) as periods (period),
    (select '' union select p_platform) as platforms (platform),
    (select '' union select p_value) as hashtags (value),
    bren.board(p_side, periods.period, p_day, platforms.platform, hashtags.value) as board
$$;

-- Rolled-up rows and queued changes alike. Their sum is where a member stands on a board.
create view bren.board_parts with (security_invoker) as
select member_id, side, period, starts_on, platform, value, board_rows.points, board_rows.tips
from bren.boards join bren.board_rows on board_id = boards.id
union all
select member_id, change.side, period, starts_on, board.platform, board.value, change.points, change.tips
from bren.board_changes as change, bren.boards_moved_by(change.side, day, change.platform, change.value) as board;

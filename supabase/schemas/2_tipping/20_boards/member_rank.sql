-- A member's rank on the unfiltered board, or null when they are not on it.
create function bren.member_rank(p_member_id bigint, p_side bren.side, p_period bren.period) returns bigint
language plpgsql stable set search_path = '' set jit = off as $$
declare
  v_board bren.boards := bren.board(p_side, p_period, bren.today(), '', '');
  v_points bigint := bren.points(p_member_id, p_side, p_period);
begin
  if v_points <= 0 or exists (select from bren.off_boards where member_id = p_member_id) then
    return null;
  end if;
  -- Those ahead at the last roll-up, less those of them who are off the boards,
  -- plus those who have since passed or fallen behind.
  return 1
    + (select coalesce(sum((
         select sum(members) from bren.board_levels
         where board_id = v_board.id and width = widths.width
           and points > v_points and points < (v_points / next_width + 1) * next_width
       )), 0) from bren.level_widths as widths)
    - (select count(*) from bren.off_boards
       where (select points > v_points from bren.board_rows
         where board_id = v_board.id and member_id = off_boards.member_id))
    + (select count(*) filter (where points > v_points) - count(*) filter (where stored_points > v_points)
       from bren.outdated_rows(v_board) where member_id not in (select member_id from bren.off_boards));
end $$;

create index off_the_boards on bren.members (id) where hidden or blocked;

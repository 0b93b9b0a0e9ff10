-- What a member has given or received in all, or in the current week or month.
create function bren.points(p_member_id bigint, p_side bren.side, p_period bren.period) returns bigint
language plpgsql stable set search_path = '' as $$
declare
  v_board bren.boards;
begin
  if p_period = 'all' then
    return coalesce((select points from bren.totals where member_id = p_member_id and side = p_side), 0);
  end if;
  v_board := bren.board(p_side, p_period, bren.today(), '', '');
  return coalesce((select points from bren.board_rows where board_id = v_board.id and member_id = p_member_id), 0) + (
    select coalesce(sum(points), 0) from bren.board_changes
    where member_id = p_member_id and side = p_side and day >= v_board.starts_on and day < v_board.ends_before);
end $$;

-- What was given in the week of a day, and by how many members.
create function bren.weekly_giving(p_day date, out points bigint, out tips bigint, out senders bigint)
language plpgsql stable set search_path = '' as $$
#variable_conflict use_column
declare
  v_board bren.boards := bren.board('given', 'week', p_day, '', '');
begin
  select v_board.points + coalesce(sum(points - stored_points), 0),
    v_board.tips + coalesce(sum(added_tips), 0),
    (select coalesce(sum(members), 0) from bren.board_levels where board_id = v_board.id and width = 1)
      + count(*) filter (where points > 0) - count(*) filter (where stored_points > 0)
  into points, tips, senders
  from bren.outdated_rows(v_board);
end $$;

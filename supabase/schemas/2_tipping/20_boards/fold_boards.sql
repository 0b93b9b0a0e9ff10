-- Rolls queued changes up into the leaderboards, and returns how many. No tip or link waits for it.
--
-- It takes a batch off bren.board_changes, creates the boards that do not exist yet, and sums the changes
-- for each board and member. One statement then adds those sums to the member's row, to the board's own
-- totals and, on an unfiltered board, to the histogram from which bren.member_rank counts. All of this
-- commits together, so a reader finds each change either in the queue or on the boards, and never in both.
--
-- Say that Ana has received 30 this week, and gets 10 more for #teamwork in a chat. That change moves 12
-- boards: week, month and all time, each for any platform or that one, and for any value or teamwork.
-- On the week's unfiltered board her row becomes 40, and she moves between these levels:
--   width 1      from 30 to 40
--   width 32     from 0 (0 to 31) to 32 (32 to 63)
--   width 1024   from 0 to 0, which cancels out
create function bren.fold_boards() returns bigint
language plpgsql set search_path = '' set work_mem = '64MB' set jit = off set plan_cache_mode = force_custom_plan as $$
declare
  c_most constant integer := 200000;
  v_changes bren.board_changes[];
begin
  perform bren.lock_names('boards', '{fold}');
  with taken as (
    delete from bren.board_changes where ctid = any (array(select ctid from bren.board_changes limit c_most))
    returning board_changes as change
  )
  select array_agg(change) into v_changes from taken;
  if v_changes is null then
    return 0;
  end if;

  insert into bren.boards (side, period, starts_on, ends_before, platform, value)
  select distinct board.side, period, starts_on, ends_before, board.platform, board.value
  from (select distinct side, day, platform, value from unnest(v_changes)) as kind,
    bren.boards_moved_by(kind.side, kind.day, kind.platform, kind.value) as board
  where board.id is null;

  with targets as materialized (
    select kind.*, board.id as board_id, board.platform = '' and board.value = '' as is_ranked
    from (select distinct side, day, platform, value from unnest(v_changes)) as kind,
      bren.boards_moved_by(kind.side, kind.day, kind.platform, kind.value) as board
  ), moves as (
    select board_id, member_id, is_ranked, sum(points)::bigint as points, sum(tips) as tips
    from unnest(v_changes) join targets using (side, day, platform, value)
    group by 1, 2, 3 order by 1, 2
  ), written as (
    insert into bren.board_rows as board_rows (board_id, member_id, points, tips)
    select board_id, member_id, points, tips from moves
    on conflict (board_id, member_id)
    do update set points = board_rows.points + excluded.points, tips = board_rows.tips + excluded.tips
    returning board_id, member_id, points
  ), levelled as (
    insert into bren.board_levels as levels (board_id, width, points, members)
    select board_id, width, step.points / width * width, sum(step.members)
    -- A full join can only be hashed or merged, whatever the planner guesses of these sizes.
    from (select * from moves where is_ranked) as moves full join written using (board_id, member_id)
    cross join lateral (values (written.points - moves.points, -1), (written.points, 1)) as step (points, members)
    cross join bren.level_widths
    where coalesce(is_ranked, false) and step.points > 0
    group by 1, 2, 3
    on conflict (board_id, width, points) do update set members = levels.members + excluded.members
  )
  update bren.boards set points = boards.points + sums.points, tips = boards.tips + sums.tips
  from (select board_id, sum(points) as points, sum(tips) as tips from moves group by 1) as sums
  where id = sums.board_id;

  delete from bren.board_levels where members = 0;
  return cardinality(v_changes);
end $$;

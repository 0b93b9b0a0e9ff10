-- One tip moves up to 24 boards, which is too much to write while its sender waits. So it only
-- queues its changes, and bren.fold_boards writes them in bulk. Every reader adds what is still
-- queued, so a board is exact however late that job is.
create table bren.board_changes (
  member_id bigint not null,
  side bren.side not null,
  day date not null,
  -- '' when the entry has none.
  platform text collate "C" not null,
  value text collate "C" not null,
  points bigint not null,
  tips integer not null
) with (autovacuum_vacuum_scale_factor = 0);
alter table bren.board_changes enable row level security;

-- Each board with its sums. '' stands for any platform or value.
create table bren.boards (
  id integer primary key generated always as identity,
  side bren.side not null,
  period bren.period not null,
  starts_on date not null,
  ends_before date not null,
  platform text collate "C" not null,
  value text collate "C" not null,
  points bigint not null default 0,
  tips bigint not null default 0,
  -- The date leads, because under RLS an enum cannot start an index scan.
  unique (starts_on, platform, value, period, side)
);
alter table bren.boards enable row level security;

create table bren.board_rows (
  member_id bigint not null,
  points bigint not null,
  board_id integer not null,
  tips integer not null,
  primary key (board_id, member_id)
);
create index board_order on bren.board_rows (board_id, points, member_id);
alter table bren.board_rows enable row level security;

-- How many members have each number of points on the unfiltered boards, so that a rank counts no rows.
create table bren.board_levels (
  board_id integer not null references bren.boards,
  points bigint not null,
  members integer not null,
  primary key (board_id, points)
);
create index on bren.board_levels (board_id) where members = 0;
alter table bren.board_levels enable row level security;

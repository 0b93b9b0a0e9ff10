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

-- How many members of an unfiltered board have from `points` to just under `points + width`. Each is
-- counted at every width, so that a rank adds up a few dozen levels, however many scores there are.
create table bren.board_levels (
  board_id integer not null references bren.boards,
  width integer not null,
  points bigint not null,
  members integer not null,
  primary key (board_id, width, points)
);
create index on bren.board_levels (board_id) where members = 0;
alter table bren.board_levels enable row level security;

create view bren.level_widths (width, next_width) with (security_invoker) as
values (1, 32), (32, 1024), (1024, 1::bigint << 62);

-- Each job is declared here and nowhere else, and runs the function bren.<name>(). Every one is
-- safe to repeat and catches up by itself. Schedules are in GMT.
create table bren.jobs (
  name text primary key,
  schedule text not null,
  purpose text not null,
  -- How long after its last success a job counts as overdue.
  overdue_after interval not null,
  last_run_at timestamptz,
  last_affected bigint
);
alter table bren.jobs enable row level security;

insert into bren.jobs (name, schedule, overdue_after, purpose) values
  -- Monday 00:00 is a different GMT time in summer, and the zone is a setting, so this asks often.
  ('close_weeks', '*/15 * * * *', '1 hour', 'Record each finished week and queue its digest'),
  ('expire_held_tips', '7 * * * *', '3 hours', 'Return held tips that nobody collected in 30 days'),
  ('fold_boards', '* * * * *', '10 minutes', 'Roll the latest entries up into the leaderboards'),
  ('wake_worker', '* * * * *', '5 minutes', 'Call the worker while messages or payouts are waiting'),
  ('prune', '23 9 * * *', '2 days', 'Delete old outbox rows, message authors and cron''s own log');

-- Each finished week, with its figures as they stood when it was closed.
create table bren.weeks (
  starts_on date primary key,
  points bigint not null,
  tips bigint not null,
  senders bigint not null
);
alter table bren.weeks enable row level security;

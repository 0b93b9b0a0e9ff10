create table bren.stack_mirror_settings (
  only_row boolean primary key default true constraint stack_mirror_settings_have_one_row check (only_row),
  mirrors_points boolean not null default false,
  mirrors_allowances boolean not null default false
);
alter table bren.stack_mirror_settings enable row level security;
insert into bren.stack_mirror_settings default values;

-- What each address's events add up to on Stack, once the outbox has sent them.
create table bren.stack_figures (
  name text not null constraint name_is_known check (name in ('points', 'allowance')),
  account text collate "C" not null,
  points bigint not null,
  primary key (name, account)
);
alter table bren.stack_figures enable row level security;

insert into bren.jobs (name, schedule, overdue_after, purpose) values
  ('mirror_to_stack', '*/5 * * * *', '30 minutes', 'Queue changes of points and allowances for Stack, if that is on');

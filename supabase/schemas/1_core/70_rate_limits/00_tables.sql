-- How often something has been tried in the present ten minutes. The key says what, and by whom.
create table bren.rate_limits (
  key text primary key,
  tries integer not null,
  resets_at timestamptz not null
);
alter table bren.rate_limits enable row level security;

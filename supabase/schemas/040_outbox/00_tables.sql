-- Everything sent outside is first a row here, written by the transaction that caused it.
create table bren.outbox (
  id bigint primary key generated always as identity,
  service text not null,
  -- Rows of one lane go out one at a time, in order. For a chat platform, the lane is the chat's id.
  lane text not null,
  payload jsonb not null,
  status text not null default 'pending'
    constraint status_is_known check (status in ('pending', 'sent', 'dead')),
  attempts integer not null default 0,
  last_error text,
  created_at timestamptz not null default bren.now(),
  finished_at timestamptz,
  constraint only_pending_rows_are_unfinished check ((status = 'pending') = (finished_at is null))
);
create index on bren.outbox (service, lane, id) where status = 'pending';
create index on bren.outbox (status, finished_at) where status <> 'pending';
alter table bren.outbox enable row level security;

-- A lease, a back-off and a chat's pace all come down to when the lane may next send.
create table bren.outbox_lanes (
  service text not null,
  lane text not null,
  ready_at timestamptz not null,
  lease uuid,
  recent_sends timestamptz[] not null default '{}',
  primary key (service, lane)
);
alter table bren.outbox_lanes enable row level security;

-- Everything sent outside is first a row here, written by the transaction that caused it.
create table bren.outbox (
  id bigint primary key generated always as identity,
  service text not null,
  -- Rows of one lane go out one at a time. For a chat platform, the lane is the chat's id.
  lane text not null,
  payload jsonb not null,
  status text not null default 'pending'
    constraint status_is_known check (status in ('pending', 'sent', 'dead', 'expired')),
  attempts integer not null default 0,
  last_error text,
  created_at timestamptz not null default bren.now(),
  finished_at timestamptz,
  -- The account whose message caused it. A lane's askers take turns, and each one's rows keep their order.
  asker text,
  -- Only answers expire.
  expires_at timestamptz not null default 'infinity',
  -- For a row that can be asked for twice, and must be sent once.
  key text,
  constraint only_pending_rows_are_unfinished check ((status = 'pending') = (finished_at is null))
);
create index on bren.outbox (service, lane, id) where status = 'pending';
create index on bren.outbox (service, lane, asker, id) where status = 'pending';
create unique index on bren.outbox (service, key) where key is not null;
create index on bren.outbox (status, finished_at) where status <> 'pending';
alter table bren.outbox enable row level security;

-- A lease, a back-off and a chat's pace all come down to when the lane may next send.
create table bren.outbox_lanes (
  service text not null,
  lane text not null,
  ready_at timestamptz not null,
  lease uuid,
  recent_sends timestamptz[] not null default '{}',
  -- The asker of each of recent_sends.
  recent_askers text[] not null default '{}',
  -- Those who have had several of them. They wait until busy_until, which keeps the rest of the pace for others.
  frequent_askers text[] not null default '{}',
  busy_until timestamptz,
  primary key (service, lane)
);
alter table bren.outbox_lanes enable row level security;

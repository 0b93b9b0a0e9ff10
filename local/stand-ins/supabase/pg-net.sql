-- Stands in for pg_net, which the embedded Postgres lacks. A request is only queued here, and
-- pg-net.ts sends it once its transaction has committed.
create schema if not exists net;

create unlogged table if not exists net.http_request_queue (
  id bigint generated always as identity primary key,
  url text not null,
  headers jsonb not null,
  body jsonb,
  timeout_milliseconds integer not null
);

create unlogged table if not exists net._http_response (
  id bigint not null,
  status_code integer,
  content text,
  error_msg text,
  created timestamptz not null default now()
);

create or replace function net.http_post(
  url text,
  body jsonb default '{}',
  headers jsonb default '{"Content-Type": "application/json"}',
  timeout_milliseconds integer default 5000
) returns bigint language sql set search_path = '' as $$
  select pg_notify('net_request', '');
  insert into net.http_request_queue (url, headers, body, timeout_milliseconds)
  values (url, headers, body, timeout_milliseconds)
  returning id;
$$;

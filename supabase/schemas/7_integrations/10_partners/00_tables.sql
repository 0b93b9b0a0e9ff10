-- An outside product whose users earn points. It outlives its keys.
create table bren.partners (
  id bigint primary key generated always as identity,
  name text not null,
  platform text collate "C" not null unique
);
create unique index a_partner_has_one_platform on bren.partners (lower(name));
alter table bren.partners enable row level security;

-- Only the hash is kept. A key is 244 random bits, so a slow hash would add nothing.
create table bren.partner_keys (
  id bigint primary key generated always as identity,
  partner_id bigint not null references bren.partners,
  key_hash bytea not null unique,
  last_characters text not null,
  created_at timestamptz not null default bren.now(),
  revoked_at timestamptz,
  -- In points. Null is no cap.
  cap_per_event integer,
  cap_per_day integer,
  constraint a_cap_is_positive check (least(cap_per_event, cap_per_day, 1) > 0)
);
alter table bren.partner_keys enable row level security;

-- An event earns fixed_points + floor(amount * points_per_unit), and at most max_points.
create table bren.point_rules (
  id bigint primary key generated always as identity,
  event text collate "C" not null unique,
  fixed_points integer not null,
  points_per_unit numeric not null,
  max_points integer,
  constraint a_rule_gives_points
    check (fixed_points >= 0 and points_per_unit >= 0 and fixed_points + points_per_unit > 0
      and coalesce(max_points, 1) > 0)
);
alter table bren.point_rules enable row level security;

-- Each accepted event, with the answer it got. Its member is its award's, so a link moves nothing here.
create table bren.partner_events (
  id bigint primary key generated always as identity,
  partner_id bigint not null references bren.partners,
  key_id bigint references bren.partner_keys,
  idempotency_key text collate "C",
  address text not null,
  event text not null,
  amount numeric,
  additional_data jsonb,
  -- Null when the points rounded down to none.
  award_id bigint unique references bren.awards,
  answer jsonb not null,
  recorded_at timestamptz not null default bren.now(),
  constraint an_event_counts_once unique (partner_id, idempotency_key)
);
create index on bren.partner_events (key_id, recorded_at);
alter table bren.partner_events enable row level security;

grant select on bren.partners, bren.point_rules, bren.partner_events to authenticated;
grant select (id, partner_id, last_characters, created_at, revoked_at, cap_per_event, cap_per_day)
  on bren.partner_keys to authenticated;
create policy "Admins read partners" on bren.partners for select to authenticated using ((select bren.is_admin()));
create policy "Admins read partner keys" on bren.partner_keys for select to authenticated
  using ((select bren.is_admin()));
create policy "Admins read point rules" on bren.point_rules for select to authenticated
  using ((select bren.is_admin()));
create policy "Admins read partner events" on bren.partner_events for select to authenticated
  using ((select bren.is_admin()));

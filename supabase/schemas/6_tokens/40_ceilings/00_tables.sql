-- The most that may be released in a stretch of time. A kind with no row is not bounded.
create table bren.ceilings (
  kind text primary key constraint kind_is_known check (kind in ('payouts', 'epochs')),
  amount numeric(78, 0) not null constraint a_ceiling_is_not_negative check (amount >= 0),
  -- The token whose smallest unit the amount is in.
  chain_id bigint not null,
  token_address bren.address not null,
  set_at timestamptz not null default bren.now(),
  -- The whole ceiling as it was at a restore that could not count what had been paid, and until when that counts.
  assumed_used numeric(78, 0),
  assumed_until timestamptz
);
alter table bren.ceilings enable row level security;

-- While one has not ended, nothing new is signed.
create table bren.pauses (
  id bigint primary key generated always as identity,
  began_at timestamptz not null default bren.now(),
  ended_at timestamptz
);
create unique index one_pause_at_a_time on bren.pauses ((true)) where ended_at is null;
alter table bren.pauses enable row level security;

-- When admins were last told of each reason in bren.held_payouts.
create table bren.hold_notices (problem text primary key, told_at timestamptz not null);
alter table bren.hold_notices enable row level security;

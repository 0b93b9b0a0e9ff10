-- An application and, once approved, a budget. The last three columns are the sum of the journal.
create table bren.affiliates (
  id uuid primary key default gen_random_uuid(),
  member_id bigint not null references bren.members,
  organization text not null,
  reason text not null,
  status text not null default 'pending'
    constraint status_is_known check (status in ('pending', 'rejected', 'approved', 'suspended', 'merged')),
  decision_reason text,
  applied_at timestamptz not null default bren.now(),
  decided_at timestamptz,
  weekly_allocation numeric(78, 0) not null default 0,
  -- The Monday of the week that `redeemed` counts. Null until the first approval.
  week date,
  reserved numeric(78, 0) not null default 0,
  redeemed numeric(78, 0) not null default 0,
  constraint a_budget_is_never_negative check (least(weekly_allocation, reserved, redeemed) >= 0),
  constraint only_approval_opens_a_budget check ((status in ('approved', 'suspended')) = (week is not null))
);
create unique index a_member_is_one_affiliate on bren.affiliates (member_id) where status <> 'merged';
create index on bren.affiliates (member_id, status);
create index on bren.affiliates (status, applied_at);
create index on bren.affiliates (week) where week is not null;
alter table bren.affiliates enable row level security;

create table bren.events (
  id uuid primary key default gen_random_uuid(),
  affiliate_id uuid not null references bren.affiliates,
  name text not null,
  starts_at timestamptz,
  expires_at timestamptz not null,
  one_per_wallet boolean not null,
  idempotency_key text,
  -- Tells a repeated request from a different one under the same key.
  request_hash bytea not null,
  created_at timestamptz not null default bren.now(),
  -- Set with the refund. An event is over at expires_at, whether or not that is recorded yet.
  closed_as text constraint closing_is_known check (closed_as in ('expired', 'cancelled')),
  code_count integer not null,
  redeemed_count integer not null default 0,
  cancelled_count integer not null default 0,
  total_value numeric(78, 0) not null,
  redeemed_value numeric(78, 0) not null default 0,
  refunded_value numeric(78, 0) not null default 0,
  reserved_value numeric(78, 0) generated always as (total_value - redeemed_value - refunded_value) stored,
  -- A restore could not tell which of its codes had been used, so none works until they are reissued.
  awaits_reissue boolean not null default false,
  unique (affiliate_id, idempotency_key),
  constraint value_is_paid_or_refunded_never_both check (redeemed_value + refunded_value <= total_value),
  constraint a_closed_event_reserves_nothing check (closed_as is null or redeemed_value + refunded_value = total_value),
  constraint an_event_starts_before_it_expires check (starts_at < expires_at)
);
create index on bren.events (affiliate_id, created_at);
create index on bren.events (affiliate_id, expires_at) where closed_as is null;
alter table bren.events enable row level security;

create table bren.codes (
  id bigint primary key generated always as identity,
  event_id uuid not null references bren.events,
  -- Printed on the card, so that people can speak of a code without giving it away.
  number integer not null,
  code text collate "C" not null unique,
  amount numeric(78, 0) not null constraint amount_is_positive check (amount > 0),
  cancelled_at timestamptz,
  redeemed_at timestamptz,
  address bren.address,
  payout_id bigint unique references bren.payouts,
  -- Set once it has been reissued. Its tag stays that of this code, which an older backup knows.
  first_code text collate "C",
  unique (event_id, number),
  constraint a_payout_names_its_address check ((address is null) = (payout_id is null)),
  constraint only_a_taken_code_is_paid check (payout_id is null or redeemed_at is not null),
  constraint a_code_is_redeemed_or_cancelled_never_both check (redeemed_at is null or cancelled_at is null)
);
create index on bren.codes (event_id, address) where address is not null;
create index on bren.codes (event_id, redeemed_at) where redeemed_at is not null;
alter table bren.codes enable row level security;

-- Members who have had a code, kept apart from wallets so that unlinking one earns no second code.
create table bren.event_guests (
  event_id uuid not null references bren.events,
  member_id bigint not null references bren.members,
  primary key (event_id, member_id)
);
create index on bren.event_guests (member_id);
alter table bren.event_guests enable row level security;

-- Every change to a budget, in the order in which it took effect.
create table bren.budget_journal (
  id bigint primary key generated always as identity,
  affiliate_id uuid not null references bren.affiliates,
  kind text not null,
  reserved_change numeric(78, 0) not null,
  redeemed_change numeric(78, 0) not null,
  event_id uuid references bren.events,
  code_id bigint references bren.codes,
  -- As they stood after the change.
  week date not null,
  weekly_allocation numeric(78, 0) not null,
  effective_at timestamptz not null,
  recorded_at timestamptz not null default bren.now(),
  constraint each_kind_moves_value_its_own_way check (
    case kind
      when 'allocate' then reserved_change = 0 and redeemed_change = 0
      when 'reserve' then reserved_change > 0 and redeemed_change = 0 and event_id is not null
      when 'redeem' then reserved_change = -redeemed_change and redeemed_change > 0 and code_id is not null
      when 'cancel' then reserved_change <= 0 and redeemed_change = 0 and event_id is not null
      when 'expire' then reserved_change <= 0 and redeemed_change = 0 and event_id is not null
      when 'reset' then reserved_change = 0 and redeemed_change <= 0
      else kind = 'merge'
    end)
);
create index on bren.budget_journal (affiliate_id, id);
create index on bren.budget_journal (event_id) where event_id is not null;
create unique index a_week_is_reset_once on bren.budget_journal (affiliate_id, week) where kind = 'reset';
create unique index an_expiry_is_refunded_once on bren.budget_journal (event_id) where kind = 'expire';
create unique index a_code_is_redeemed_once on bren.budget_journal (code_id) where code_id is not null;
alter table bren.budget_journal enable row level security;
create trigger append_only before update or delete or truncate on bren.budget_journal
for each statement execute function bren.forbid_change();

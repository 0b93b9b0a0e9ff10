-- When each question about an account was last answered. A yes is a tier grant whose source is the kind.
create table bren.farcaster_checks (
  identity_id bigint not null references bren.identities,
  kind text not null constraint kind_is_known check (kind in ('profile', 'follow', 'holding')),
  answered_at timestamptz not null default '-infinity',
  tried_at timestamptz not null default '-infinity',
  -- Whoever holds it is asking. Clearing it voids an answer to a question that has since changed.
  lease uuid,
  last_error text,
  primary key (identity_id, kind)
);
alter table bren.farcaster_checks enable row level security;

-- The checks that are in use, in the order in which they are made, and the most that each can give.
create view bren.farcaster_check_kinds with (security_invoker) as
select 1 as place, 'profile' as kind, null as tier, max(allowance) as allowance from bren.tiers
union all
select 2, 'follow', name, allowance from bren.tiers, bren.farcaster_settings
where name = 'FOLLOWER' and channel_id is not null
union all
select 3, 'holding', name, allowance from bren.tiers
where name = 'WHITELISTED' and exists (select from bren.qualifying_holdings);

-- Casts that cannot be decided until their sender has been checked. Nothing but a decision removes one.
create table bren.waiting_casts (
  id bigint primary key generated always as identity,
  key text collate "C" not null unique,
  sender_identity_id bigint not null references bren.identities,
  request jsonb not null,
  sent_at timestamptz not null,
  cost bigint not null,
  -- An older answer is not reason enough to refuse this cast.
  needs_answers_since timestamptz not null,
  recorded_at timestamptz not null default bren.now()
);
create index on bren.waiting_casts (sender_identity_id, sent_at, id);
alter table bren.waiting_casts enable row level security;

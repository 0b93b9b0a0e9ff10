create table bren.members (
  id bigint primary key generated always as identity,
  public_id uuid not null unique default gen_random_uuid(),
  created_at timestamptz not null default bren.now(),
  hidden boolean not null default false,
  blocked boolean not null default false,
  -- A member absorbed by a link stays, because ledger entries name it.
  merged_into bigint references bren.members,
  merged_after_entry bigint,
  constraint a_merge_has_a_place_in_the_ledger check ((merged_into is null) = (merged_after_entry is null))
);
create index on bren.members (merged_into) where merged_into is not null;
alter table bren.members enable row level security;

create table bren.identities (
  id bigint primary key generated always as identity,
  member_id bigint not null references bren.members,
  platform bren.platform not null,
  external_id text collate "C" not null,
  -- Labels. They change, and a handle can pass to somebody else.
  handle text collate "C" constraint handle_is_lower_case check (handle = lower(handle)),
  display_name text,
  named_at timestamptz not null default '-infinity',
  seen_in_approved_chat boolean not null default false,
  -- What the platform last announced. The platform is asked about such an account again when it is next seen.
  deactivated boolean not null default false,
  -- For the period that holds this day, the account's tiers count for this member alone. A day, like
  -- those of spending, so that it means the right thing after a switch between daily and weekly.
  allowance_bound_on date,
  allowance_member_id bigint references bren.members,
  created_at timestamptz not null default bren.now(),
  -- Orders a member's wallets. An id cannot: a wallet may be known long before it is linked.
  linked_at timestamptz not null default bren.now(),
  -- A handle that counts as this account's in every chat, unseen: it came with an import or an upgrade.
  vouched_handle text collate "C",
  unique (platform, external_id),
  constraint addresses_are_lower_case
    check (platform not in ('wallet', 'email') or external_id = lower(external_id))
);
-- Partial, so that Postgres does not take a rename for a change of key, which would block foreign-key
-- checks that come later in the lock order.
create unique index a_handle_has_one_owner on bren.identities (platform, handle) where handle is not null;
create index on bren.identities (member_id);
create index on bren.identities (allowance_member_id) where allowance_member_id is not null;
alter table bren.identities enable row level security;

-- One tier for each way of earning one, so that an admin's list and a check never overwrite each other.
create table bren.tier_grants (
  identity_id bigint not null references bren.identities,
  source text not null,
  tier text not null references bren.tiers,
  is_reduced boolean not null default false,
  primary key (identity_id, source)
);
create index on bren.tier_grants (tier);
alter table bren.tier_grants enable row level security;

-- An address that an account has proved on its own platform. That links no members, but the
-- account gets the tier that admins have listed for the address.
create table bren.verified_addresses (
  address text collate "C" primary key,
  identity_id bigint not null references bren.identities
);
create index on bren.verified_addresses (identity_id);
alter table bren.verified_addresses enable row level security;

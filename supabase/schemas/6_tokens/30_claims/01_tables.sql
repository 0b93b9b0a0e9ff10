-- The contract that members claim from, and what the worker last saw of it. Empty until one is deployed.
create table bren.distributor (
  is_the_only_row boolean primary key default true constraint there_is_one_distributor check (is_the_only_row),
  chain_id bigint not null,
  address bren.address not null,
  deployed_block bigint not null,
  publisher bren.address not null,
  token_address bren.address not null,
  decimals integer not null,
  symbol text not null,
  -- What the next epoch pays for a point, in the smallest unit. Null until an admin sets it.
  rate numeric(78, 0) constraint the_rate_is_positive check (rate > 0),
  total_claimed numeric(78, 0) not null default 0,
  read_at timestamptz,
  -- Why a root is not reaching the chain, for admins to read.
  problem text,
  -- The claims worker that is running. This only saves work: every step is safe to run twice at once.
  lease uuid,
  busy_until timestamptz not null default '-infinity',
  -- The most that the contract may ever mint, as last read. Null if it has no limit.
  mint_limit numeric(78, 0),
  -- The contract's totalOwed as last read, and how much of it the operator has accepted without
  -- knowing its epochs. See bren.unknown_epochs_amount.
  total_owed numeric(78, 0) not null default 0,
  accepted_owed numeric(78, 0) not null default 0
);
alter table bren.distributor enable row level security;

create table bren.epochs (
  number integer primary key,
  status text not null default 'assigning'
    constraint status_is_known check (
      status in ('assigning', 'hashing', 'sending', 'published', 'revoked', 'abandoned')),
  rate numeric(78, 0) not null,
  -- The time of the preview that the admin agreed to. What came later waits for the next epoch.
  as_of timestamptz not null,
  -- Members up to this id have had their points assigned.
  assigned_through bigint not null default 0,
  -- What this epoch adds.
  points bigint not null default 0,
  added numeric(78, 0) not null default 0,
  -- The whole tree, with all earlier epochs in it.
  wallets integer not null,
  total numeric(78, 0) not null,
  root text,
  -- The transaction last signed for the root: a SignedTransaction of shared/chain/transaction-sender.ts.
  attempt jsonb,
  attempted_at timestamptz,
  transaction_hash text,
  created_at timestamptz not null default bren.now(),
  published_at timestamptz,
  -- It was restored unsigned, and the old installation may have published it. The worker asks the chain.
  is_in_doubt boolean not null default false,
  constraint a_finished_tree_has_a_root check ((root is null) = (status in ('assigning', 'hashing', 'abandoned')))
);
create unique index one_epoch_is_made_at_a_time on bren.epochs ((true))
where status in ('assigning', 'hashing', 'sending');
alter table bren.epochs enable row level security;

alter table bren.airdrop_grants add column epoch integer references bren.epochs;
create index on bren.airdrop_grants (epoch, id);

-- What the admin confirmed, and the epoch has yet to assign. It takes nothing else, however long that lasts.
create table bren.confirmed_points (
  member_id bigint not null,
  points bigint not null,
  wallet bren.address not null,
  primary key (member_id, wallet)
);
alter table bren.confirmed_points enable row level security;

create table bren.confirmed_grants (grant_id bigint primary key);
alter table bren.confirmed_grants enable row level security;

-- Points that became a wallet's for good. Like the ledger, it names the member as they were then.
create table bren.point_assignments (
  epoch integer not null references bren.epochs,
  member_id bigint not null references bren.members,
  wallet bren.address not null,
  points bigint not null constraint an_assignment_is_positive check (points > 0),
  primary key (member_id, epoch)
);
create index on bren.point_assignments (epoch);
alter table bren.point_assignments enable row level security;
create trigger append_only before update or delete or truncate on bren.point_assignments
for each statement execute function bren.forbid_change();

-- An abandoned epoch's assignments stay on record, and count for nothing.
create view bren.standing_assignments with (security_invoker) as
select epoch, member_id, wallet, points from bren.point_assignments
where epoch not in (select number from bren.epochs where status = 'abandoned');

create table bren.claimants (
  member_id bigint primary key references bren.members,
  -- The running total of their assignments. Above the points that they hold, the excess is a debt.
  assigned bigint not null default 0,
  -- It counts only while it is one of their wallets.
  chosen_wallet bren.address
);
alter table bren.claimants enable row level security;

-- A wallet keeps its place in every later tree. Places count from 0, with no gaps.
create table bren.leaf_places (
  wallet bren.address collate "C" primary key,
  place integer not null unique
);
alter table bren.leaf_places enable row level security;

-- All that a wallet has earned, from this epoch until its next row. An unchanged leaf costs no row.
create table bren.leaves (
  place integer not null,
  epoch integer not null references bren.epochs,
  total numeric(78, 0) not null constraint a_leaf_fits_the_contract check (total > 0 and total < 2::numeric ^ 256),
  primary key (place, epoch)
);
create index on bren.leaves (epoch);
alter table bren.leaves enable row level security;

-- A tree's hashes, 1,024 to a page. The root is node 1 and node n has the children 2n and 2n + 1, so
-- page p is made from pages 2p and 2p + 1. Of w wallets, the one at place i is node 2w - 1 - i.
create table bren.tree_pages (
  epoch integer not null references bren.epochs,
  page integer not null,
  hashes bytea not null,
  primary key (epoch, page)
);
-- Uncompressed, so that one hash can be read without the rest of its page.
alter table bren.tree_pages alter column hashes set storage external;
alter table bren.tree_pages enable row level security;

grant select on bren.epochs to authenticated;
create policy "Admins read epochs" on bren.epochs for select to authenticated using ((select bren.is_admin()));

create domain bren.address as text constraint an_address_is_lower_case_hex check (value ~ '^0x[0-9a-f]{40}$');

-- The token that new payouts are made in. Empty until one is configured.
create table bren.token (
  is_the_only_row boolean primary key default true constraint there_is_one_token check (is_the_only_row),
  chain_id bigint not null,
  address bren.address not null,
  decimals integer not null,
  symbol text not null,
  explorer_url text,
  -- How many blocks, counting its own, a transaction must be under before it settles a payout.
  confirmations integer not null default 1 constraint a_transaction_must_be_mined check (confirmations >= 1),
  -- The fee ceiling, in wei.
  max_fee_per_gas numeric(78, 0) not null default 100000000000
);
alter table bren.token enable row level security;

create table bren.payouts (
  id bigint primary key generated always as identity,
  key text not null unique,
  address bren.address not null,
  amount numeric(78, 0) not null constraint the_amount_fits_a_transfer check (amount > 0 and amount < 2::numeric ^ 256),
  -- The token as it was when the payout was promised.
  chain_id bigint not null,
  token_address bren.address not null,
  decimals integer not null,
  symbol text not null,
  status text not null default 'queued'
    constraint status_is_known check (status in ('queued', 'sending', 'paid', 'failed')),
  -- While sending, the one last signed. Once paid, the transaction that paid.
  transaction_hash text,
  last_error text,
  -- Since it was queued, or last retried by an admin.
  reverts integer not null default 0,
  -- Unpaid when a backup was made, so perhaps paid since. Only a retry of this one payout sends it again.
  is_in_doubt boolean not null default false,
  created_at timestamptz not null default bren.now(),
  finished_at timestamptz,
  -- Set when it awards a badge of contracts/BrenBadge.sol, in place of moving tokens.
  badge_id bigint,
  badge_fid bigint,
  -- A transaction that an admin says has paid it, until the worker has checked that.
  offered_hash text,
  offered_at timestamptz,
  constraint a_badge_names_its_account check ((badge_id is null) = (badge_fid is null)),
  constraint only_open_payouts_are_unfinished check ((status in ('queued', 'sending')) = (finished_at is null)),
  constraint a_paid_payout_names_its_transaction check (status <> 'paid' or transaction_hash is not null)
);
create index on bren.payouts (token_address, id) where status = 'queued';
create index on bren.payouts (status, id);
create index on bren.payouts (id) where offered_hash is not null;
create unique index a_transaction_pays_one_payout on bren.payouts (chain_id, transaction_hash) where status = 'paid';
alter table bren.payouts enable row level security;

-- A chain mines one transaction for each nonce, so all that are signed under one nonce pay at most once.
create table bren.payout_nonces (
  id bigint primary key generated always as identity,
  chain_id bigint not null,
  sender bren.address not null,
  nonce bigint not null,
  -- Null for an empty transaction that fills a gap.
  payout_id bigint references bren.payouts,
  -- What the confirmed transaction with this nonce did. See bren.settle_nonces.
  outcome text constraint outcome_is_known check (outcome in ('paid', 'reverted', 'no_effect', 'mismatch', 'taken')),
  mined_hash text,
  mined_block bigint,
  unique (chain_id, sender, nonce),
  constraint an_outcome_has_evidence check (num_nulls(outcome, mined_hash, mined_block) in (0, 3))
);
-- The rule that keeps a payout from being paid twice, whatever the workers do.
create unique index a_payout_has_one_nonce_that_may_pay on bren.payout_nonces (payout_id)
where outcome is null or outcome in ('paid', 'mismatch');
create index on bren.payout_nonces (payout_id);
create index on bren.payout_nonces (chain_id, sender, nonce) where outcome is null;
alter table bren.payout_nonces enable row level security;

-- Every transaction that was ever signed for sending. Each is committed before it is broadcast.
create table bren.payout_attempts (
  id bigint primary key generated always as identity,
  nonce_id bigint not null references bren.payout_nonces,
  hash text not null unique,
  signed_bytes text not null,
  gas bigint not null,
  max_fee_per_gas numeric(78, 0) not null,
  max_priority_fee_per_gas numeric(78, 0) not null,
  signed_at_block bigint not null,
  signed_at timestamptz not null default bren.now(),
  broadcast_at timestamptz,
  broadcast_error text
);
create index on bren.payout_attempts (nonce_id, id);
alter table bren.payout_attempts enable row level security;

-- What the worker last saw of the faucet, and which payout worker has the lease.
create table bren.faucet (
  is_the_only_row boolean primary key default true constraint there_is_one_faucet check (is_the_only_row),
  address bren.address,
  token_balance numeric(78, 0),
  gas_balance numeric(78, 0),
  -- What one payout may cost at present fees.
  gas_per_payout numeric(78, 0),
  read_at timestamptz,
  -- Why payouts are waiting: a Problem of shared/payouts/problems.ts.
  problem text,
  problem_detail text,
  problem_since timestamptz,
  -- The problems that admins have been told of since all was last well.
  announced text[] not null default '{}',
  -- A worker is running, or with no lease has just been called. This only saves work: no payout's
  -- safety depends on it.
  lease uuid,
  busy_until timestamptz not null default '-infinity'
);
alter table bren.faucet enable row level security;
insert into bren.faucet default values;

grant select on bren.token to anon, authenticated;
create policy "Anyone can read the token" on bren.token for select to anon, authenticated using (true);

grant select on bren.payouts, bren.payout_nonces, bren.faucet to authenticated;
create policy "Admins read payouts" on bren.payouts for select to authenticated using ((select bren.is_admin()));
create policy "Admins read the faucet's nonces" on bren.payout_nonces for select to authenticated
using ((select bren.is_admin()));
create policy "Admins read the faucet" on bren.faucet for select to authenticated using ((select bren.is_admin()));

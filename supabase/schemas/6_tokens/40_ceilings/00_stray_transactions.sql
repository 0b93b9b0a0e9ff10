-- What the faucet moved or minted after a backup, and the restore could put down to nothing in it.
create table bren.stray_transactions (
  chain_id bigint not null,
  hash text not null,
  -- A payout that it may have paid. The audit objects if something else pays that too.
  payout_id bigint references bren.payouts,
  token_address bren.address not null,
  amount numeric(78, 0) not null,
  mined_at timestamptz not null,
  primary key (chain_id, hash)
);
create index on bren.stray_transactions (payout_id);
alter table bren.stray_transactions enable row level security;

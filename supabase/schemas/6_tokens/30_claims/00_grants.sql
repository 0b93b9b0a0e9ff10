-- Tokens promised to a wallet outright. The next epoch adds each to that wallet's leaf.
create table bren.airdrop_grants (
  id bigint primary key generated always as identity,
  key text not null unique,
  wallet bren.address not null,
  amount numeric(78, 0) not null constraint a_grant_is_positive check (amount > 0),
  reason text not null,
  created_at timestamptz not null default bren.now()
);
alter table bren.airdrop_grants enable row level security;

grant select on bren.airdrop_grants to authenticated;
create policy "Admins read airdrop grants" on bren.airdrop_grants for select to authenticated
using ((select bren.is_admin()));

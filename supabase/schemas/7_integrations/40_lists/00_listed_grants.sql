-- The row of a list that asked for each airdrop grant. It goes when the grant is withdrawn.
create table bren.listed_grants (
  key text primary key,
  wallet bren.address not null,
  amount numeric(78, 0) not null
);
alter table bren.listed_grants enable row level security;

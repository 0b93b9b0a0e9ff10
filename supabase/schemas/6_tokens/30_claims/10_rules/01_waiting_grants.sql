-- Addresses that a blocked member has stopped verifying on Farcaster. Dropping one frees no grant.
create table bren.dropped_addresses (
  identity_id bigint not null references bren.identities on delete cascade,
  wallet text collate "C" not null,
  primary key (identity_id, wallet)
);
alter table bren.dropped_addresses enable row level security;

create function bren.keep_dropped_addresses() returns trigger
language plpgsql set search_path = '' as $$
begin
  insert into bren.dropped_addresses (identity_id, wallet)
  select identities.id, wallet
  from bren.identities join bren.members on members.id = member_id, unnest(old.verified_addresses) as wallet
  where identities.id = old.identity_id and blocked and wallet <> all (new.verified_addresses)
  on conflict do nothing;
  return null;
end $$;

create trigger keep_dropped_addresses after update of verified_addresses on bren.farcaster_profiles
for each row when (not old.verified_addresses <@ new.verified_addresses) execute function bren.keep_dropped_addresses();

-- The grants that no epoch has taken. One to any wallet of a blocked member waits for the block to end.
create view bren.waiting_grants with (security_invoker) as
select id, wallet, amount, created_at, wallet::text collate "C" in (
    select wallet from bren.member_wallets where member_id in (select id from bren.members where blocked)
    union all
    select wallet from bren.dropped_addresses join bren.identities on identities.id = identity_id
    where member_id in (select id from bren.members where blocked)
  ) as is_blocked
from bren.airdrop_grants where epoch is null;

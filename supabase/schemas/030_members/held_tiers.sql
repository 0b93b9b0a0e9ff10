-- An address that an account has proved on its own platform. That links no members, but the
-- account gets the tier that admins have listed for the address.
create table bren.verified_addresses (
  address text collate "C" primary key,
  identity_id bigint not null references bren.identities,
  -- The row outlives the verification, so that the next account to claim it is known to be the next.
  is_current boolean not null default true,
  counts_from timestamptz not null default '-infinity'
);
create index on bren.verified_addresses (identity_id);
alter table bren.verified_addresses enable row level security;

-- The granted tiers that count for each member now. holder_id is the account that has the grant.
create view bren.held_tiers with (security_invoker) as
select identities.member_id, grants.identity_id as holder_id, grants.source, grants.tier,
  least(tiers.allowance, case when grants.is_reduced then tiers.reduced_allowance end) as allowance
from bren.identities
cross join lateral (
  select * from bren.tier_grants where identity_id = identities.id
  union all
  select tier_grants.* from bren.verified_addresses as verified
  join bren.identities as wallet on wallet.platform = 'wallet' and wallet.external_id = verified.address
  join bren.tier_grants on tier_grants.identity_id = wallet.id
  where verified.identity_id = identities.id and verified.is_current and verified.counts_from <= bren.now()
) as grants
join bren.tiers on tiers.name = grants.tier
where identities.allowance_bound_until <= bren.now() or identities.allowance_member_id = identities.member_id;

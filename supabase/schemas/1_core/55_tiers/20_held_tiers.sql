-- The granted tiers that count for each member now. holder_id is the account that has the grant.
-- A wallet's count for one member only: the one that it is bound to, else its verifier's, else its own.
create view bren.held_tiers with (security_invoker) as
select account.member_id, grants.identity_id as holder_id, grants.source, grants.tier,
  least(tiers.allowance, case when grants.is_reduced then tiers.reduced_allowance end) as allowance
from bren.identities as account
cross join lateral (
  select * from bren.account_tiers
  where identity_id = account.id and (
    account.platform <> 'wallet' or bren.is_in_this_period(account.allowance_bound_on)
    or not exists (select from bren.verified_addresses where address = account.external_id))
  union all
  select tier_grants.* from bren.verified_addresses as verified
  join bren.identities as wallet on wallet.platform = 'wallet' and wallet.external_id = verified.address
  join bren.tier_grants on tier_grants.identity_id = wallet.id
  where verified.identity_id = account.id
    and (wallet.allowance_member_id = account.member_id or not bren.is_in_this_period(wallet.allowance_bound_on))
) as grants
join bren.tiers on tiers.name = grants.tier
where account.allowance_member_id = account.member_id or not bren.is_in_this_period(account.allowance_bound_on);

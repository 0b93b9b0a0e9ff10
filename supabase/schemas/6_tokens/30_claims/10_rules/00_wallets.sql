-- The addresses that a member has shown to be theirs: linked wallets, then those verified on Farcaster.
create view bren.member_wallets with (security_invoker) as
select * from (
  select member_id, external_id as wallet, 0::bigint as verified_place, linked_at, id as identity_id
  from bren.identities where platform = 'wallet'
  union all
  select member_id, verified.address collate "C", verified.place, null, id
  from bren.farcaster_profiles
  join bren.identities on identities.id = identity_id
  cross join unnest(verified_addresses) with ordinality as verified (address, place)
) as wallets
where wallet <> '0x0000000000000000000000000000000000000000';

-- Where each member's next points go.
create view bren.receiving_wallets with (security_invoker) as
select distinct on (member_id) member_id, wallet
from bren.member_wallets left join bren.claimants using (member_id)
order by member_id, wallet is distinct from chosen_wallet, verified_place, linked_at, identity_id;

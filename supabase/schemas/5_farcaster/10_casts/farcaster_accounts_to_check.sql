-- The fids whose casts are waiting, then those with a tier that rests on an answer over a day old.
-- The longest untried come first, so that a check that keeps failing starves no other.
create function bren.farcaster_accounts_to_check() returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_stale timestamptz := bren.now() - interval '1 day';
begin
  return to_jsonb(array(
    with due as (
      select sender_identity_id as identity_id, 1 as urgency from bren.waiting_casts
      union all
      select identity_id, 2 from bren.farcaster_checks as checks
      where answered_at < v_stale and tried_at < bren.now() - interval '30 minutes' and (
        exists (select from bren.tier_grants
          where identity_id = checks.identity_id and source in ('follow', 'holding', 'score'))
        or exists (
          select from bren.verified_addresses as verified
          join bren.identities as wallet on wallet.platform = 'wallet' and wallet.external_id = verified.address
          join bren.tier_grants on tier_grants.identity_id = wallet.id
          where verified.identity_id = checks.identity_id))
    )
    select external_id from due join bren.identities on identities.id = due.identity_id
    group by identities.id
    order by min(urgency), (select max(tried_at) from bren.farcaster_checks
      where identity_id = identities.id) nulls first
    limit 100));
end $$;

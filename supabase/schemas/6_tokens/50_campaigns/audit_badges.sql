-- Each claim has one payout of one badge, nothing else has one, and no campaign is over its supply.
create function bren.audit_badges() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  select 'payout ' || coalesce(payout_id, payouts.id),
    coalesce('1 of badge ' || campaign_id || ' for fid ' || fid || ' to ' || badge_claims.address, 'no badge'),
    coalesce(amount || ' of badge ' || badge_id || ' for fid ' || badge_fid || ' to ' || payouts.address, 'no badge')
  from bren.badge_claims
  full join (select * from bren.payouts where badge_id is not null) as payouts on payouts.id = payout_id
  where (campaign_id, fid, 1, badge_claims.address) is distinct from (badge_id, badge_fid, amount, payouts.address)
  union all
  select 'campaign ' || slug, format('at most %s badges', details ->> 'supply'), count(*)::text
  from bren.campaigns join bren.badge_claims on campaign_id = id
  group by id having count(*) > (details ->> 'supply')::bigint;
$$;

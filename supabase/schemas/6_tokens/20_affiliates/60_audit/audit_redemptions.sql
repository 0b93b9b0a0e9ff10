-- Each redeemed code has one payout and one journal entry for its amount, and nothing else has either.
-- bren.audit_badges answers for the payouts that are badges.
create function bren.audit_redemptions() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  select coalesce('code ' || number || ' of event ' || codes.event_id, 'payout ' || payouts.id),
    coalesce(codes.amount || ' to ' || codes.address, 'no payout'),
    format('%s, and %s in the journal',
      coalesce(payouts.amount || ' to ' || payouts.address, 'no payout'), coalesce(redeemed_change, 0))
  from (select * from bren.codes where redeemed_at is not null) as codes
  full join (select * from bren.payouts where badge_id is null) as payouts on key = 'code:' || codes.id
  left join bren.budget_journal on code_id = codes.id
  where (payouts.id, payouts.amount, payouts.address, redeemed_change)
    is distinct from (codes.payout_id, codes.amount, codes.address, codes.amount);
$$;

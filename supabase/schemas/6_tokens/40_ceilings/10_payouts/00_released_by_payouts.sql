create index on bren.payouts (finished_at) where finished_at is not null;
create index on bren.payout_attempts (signed_at);

-- What counts towards the payouts' ceiling: each transfer that may yet be mined, however old, and
-- each that ended in the last 24 hours. So no 24 hours on the chain hold more, even after a jam.
-- It counts nonces, not payouts, because a retry may move tokens again.
create function bren.released_by_payouts() returns numeric
language sql stable set search_path = '' as $$
  select coalesce(sum(amount), 0)
    + coalesce((select assumed_used from bren.ceilings where kind = 'payouts' and assumed_until > bren.now()), 0) + (
    -- What a restore found on the chain, unless a payout has been settled with it since.
    select coalesce(sum(amount), 0) from bren.stray_transactions as stray
    where mined_at > (select bren.now() - interval '24 hours')
      and (chain_id, token_address) = (select chain_id, address from bren.token)
      and not exists (
        select from bren.payout_nonces
        where chain_id = stray.chain_id and mined_hash = stray.hash and outcome in ('paid', 'mismatch')))
  from (
    select id from bren.payout_nonces where outcome is null
    union
    select nonce_id from bren.payout_attempts where signed_at > (select bren.now() - interval '24 hours')
    union
    select nonces.id from bren.payouts join bren.payout_nonces as nonces on payout_id = payouts.id
    where finished_at > (select bren.now() - interval '24 hours')
  ) as recent
  join bren.payout_nonces using (id)
  join bren.payouts on payouts.id = payout_id
  where (outcome is null or outcome not in ('reverted', 'taken'))
    and (payouts.chain_id, token_address) = (select chain_id, address from bren.token)
$$;

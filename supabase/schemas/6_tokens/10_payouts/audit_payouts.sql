-- Each payout's status must be what its nonces say. `bren audit` also checks them against the chain.
create function bren.audit_payouts() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  select format('payout %s', payouts.id), expected, stated
  from bren.payouts
  left join bren.payout_nonces as nonces
    on payout_id = payouts.id and (outcome is null or outcome in ('paid', 'mismatch'))
  cross join lateral (
    select case
        when nonces.id is null then 'unsent'
        when outcome is null then 'sending'
        when outcome = 'paid' then 'paid by ' || mined_hash
        else 'failed'
      end as expected,
      case
        when status = 'paid' then 'paid by ' || transaction_hash
        when nonces.id is null and status in ('queued', 'failed') then 'unsent'
        else status
      end as stated
  ) as compared
  where expected <> stated
  union all
  select format('payout %s', id), format('chain %s', token.chain_id), format('waiting on chain %s', payouts.chain_id)
  from bren.payouts, bren.token
  where status in ('queued', 'sending') and payouts.chain_id <> token.chain_id;
$$;

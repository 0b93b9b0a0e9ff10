-- Settles a payout that is not being sent by a transaction that Bren has no attempt for: a Mined of
-- shared/payouts/mined.ts, whose effect is 'paid' or 'mismatch'. Returns why it cannot, or null.
-- The caller holds bren.lock_payouts().
create function bren.record_payment(p_payout_id bigint, p_mined jsonb, p_effect text) returns text
language plpgsql set search_path = '' as $$
declare
  v_hash text := p_mined ->> 'hash';
  v_payout bren.payouts;
begin
  select * into strict v_payout from bren.payouts where id = p_payout_id;
  if exists (select from bren.payout_nonces
    where payout_id = p_payout_id and (outcome is null or outcome in ('paid', 'mismatch'))) then
    return 'This payout already has a transaction.';
  end if;

  -- A transaction has one nonce, and a nonce one payout. Another payout may have lost this nonce to it.
  insert into bren.payout_nonces as known (chain_id, sender, nonce, payout_id, outcome, mined_hash, mined_block)
  values (v_payout.chain_id, p_mined ->> 'sender', (p_mined ->> 'nonce')::bigint, p_payout_id, p_effect, v_hash,
    (p_mined ->> 'block')::bigint)
  on conflict (chain_id, sender, nonce) do update set payout_id = excluded.payout_id, outcome = excluded.outcome
  where known.outcome = 'taken' and known.mined_hash = v_hash;
  if not found then
    return 'That transaction belongs to another payout.';
  end if;

  update bren.payouts
  set status = case p_effect when 'paid' then 'paid' else 'failed' end, transaction_hash = v_hash,
    finished_at = bren.now(), is_in_doubt = false, offered_hash = null, offered_at = null,
    last_error = case p_effect when 'mismatch' then
      'The token moved a different amount, so this payout cannot be sent again.' end
  where id = p_payout_id;
  return null;
end $$;

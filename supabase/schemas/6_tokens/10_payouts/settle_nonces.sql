-- Records what the confirmed transaction under each nonce did, whoever sent it. This is the only
-- way out of 'sending': once a nonce is spent, no attempt under it can ever be mined.
--   paid       the token logged the transfer
--   reverted   queued again, since the cause may be an emptied faucet; the third time it fails
--   taken      somebody else's transaction used the nonce, so it is queued again
--   no_effect  it succeeded and moved nothing, as when a token returns false
--   mismatch   the recipient got another amount, so it must never be sent again
create function bren.settle_nonces(p_evidence jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  c_max_reverts constant integer := 3;
  v_seen record;
  v_outcome text;
  v_payout bren.payouts;
begin
  perform bren.lock_payouts();
  for v_seen in
    select evidence.*, payout_id
    from jsonb_to_recordset(p_evidence) as evidence (id bigint, hash text, block bigint, effect text)
    join bren.payout_nonces using (id)
    where outcome is null
  loop
    v_outcome := case
      when v_seen.effect in ('paid', 'mismatch')
        or exists (select from bren.payout_attempts where hash = v_seen.hash) then v_seen.effect
      else 'taken'
    end;
    update bren.payout_nonces set outcome = v_outcome, mined_hash = v_seen.hash, mined_block = v_seen.block
    where id = v_seen.id;

    select * into v_payout from bren.payouts where id = v_seen.payout_id;
    continue when not found;
    v_payout.reverts := v_payout.reverts + (v_outcome = 'reverted')::integer;
    v_payout.status := case
      when v_outcome = 'paid' then 'paid'
      when v_payout.is_in_doubt then 'failed'
      when v_outcome = 'taken' or (v_outcome = 'reverted' and v_payout.reverts < c_max_reverts) then 'queued'
      else 'failed'
    end;
    update bren.payouts
    set status = v_payout.status,
      reverts = v_payout.reverts,
      finished_at = case when v_payout.status <> 'queued' then bren.now() end,
      transaction_hash = case when v_payout.status <> 'queued' then v_seen.hash end,
      last_error = case v_outcome
        when 'reverted' then 'The transaction reverted.'
        when 'taken' then 'Another transaction from the faucet took its nonce.'
        when 'no_effect' then 'The transaction was mined, but the token logged no transfer.'
        when 'mismatch' then 'The token moved a different amount, so this payout cannot be sent again.'
      end || case when is_in_doubt then ' It may have been paid since the backup that was restored.' else '' end
    where id = v_payout.id;
  end loop;
end $$;

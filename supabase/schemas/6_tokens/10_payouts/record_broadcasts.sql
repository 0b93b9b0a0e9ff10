-- Notes what the node said to each {hash, error}. An error settles nothing: it may be mined anyway.
create function bren.record_broadcasts(p_results jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.lock_payouts();
  with noted as (
    update bren.payout_attempts set broadcast_at = bren.now(), broadcast_error = result.error
    from jsonb_to_recordset(p_results) as result (hash text, error text)
    where payout_attempts.hash = result.hash
    returning result.hash, result.error
  )
  update bren.payouts set last_error = noted.error from noted
  where status = 'sending' and transaction_hash = noted.hash and last_error is distinct from noted.error;
end $$;

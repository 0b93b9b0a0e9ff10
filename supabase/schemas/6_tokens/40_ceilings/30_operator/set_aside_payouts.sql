-- For `bren resume`. A ceiling only delays what a thief has queued, so this fails every payout that
-- was promised since then and is not signed. Being in doubt, each needs a retry of its own.
create function bren.set_aside_payouts(p_since timestamptz) returns integer
language plpgsql set search_path = '' as $$
declare
  v_count integer;
begin
  perform bren.lock_payouts();
  update bren.payouts
  set status = 'failed', finished_at = coalesce(finished_at, bren.now()), is_in_doubt = true,
    last_error = 'Set aside by the operator. Retry it only if it was meant.'
  where created_at >= p_since
    and (status = 'queued' or (not is_in_doubt and id in (select id from bren.retryable_payouts)));
  get diagnostics v_count = row_count;
  return v_count;
end $$;

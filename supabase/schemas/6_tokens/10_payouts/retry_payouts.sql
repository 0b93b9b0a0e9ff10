-- The failed payouts that can be queued again: each nonce they had is spent, and paid nothing.
create view bren.retryable_payouts with (security_invoker) as
select id from bren.payouts
where status = 'failed' and offered_hash is null and chain_id = (select chain_id from bren.token)
  and not exists (select from bren.payout_nonces where payout_id = payouts.id and outcome = 'mismatch');
grant select on bren.retryable_payouts to authenticated;

-- Queues one failed payout again, or with null all that are not in doubt. Returns how many.
create function bren.retry_payouts(p_payout_id bigint) returns integer
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_count integer;
begin
  perform bren.lock_payouts();
  update bren.payouts
  set status = 'queued', finished_at = null, transaction_hash = null, last_error = null, reverts = 0,
    is_in_doubt = false
  where id in (select id from bren.retryable_payouts) and coalesce(id = p_payout_id, not is_in_doubt);
  get diagnostics v_count = row_count;
  if v_count = 0 and p_payout_id is not null then
    perform bren.reject('not_retryable',
      'Only a failed payout that moved no tokens, on the present chain, can be retried.');
  end if;

  perform bren.log_admin_act(v_admin_id,
    'retry_payouts', jsonb_build_object('payoutId', p_payout_id, 'count', v_count));
  perform bren.wake_payout_worker();
  return v_count;
end $$;

create function public.retry_payouts(payout_id bigint default null) returns integer
language sql set search_path = '' as $$ select bren.retry_payouts(payout_id) $$;

grant execute on function bren.retry_payouts, public.retry_payouts to authenticated;

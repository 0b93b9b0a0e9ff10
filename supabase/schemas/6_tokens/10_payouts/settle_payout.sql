-- An admin names the transaction that paid a failed payout. Nothing is settled until the worker has
-- found the transfer in it, and until then the payout cannot be retried.
create function bren.settle_payout(p_payout_id bigint, p_transaction_hash text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_hash text := lower(btrim(p_transaction_hash));
  v_other_id bigint;
begin
  if (v_hash ~ '^0x[0-9a-f]{64}$') is not true then
    perform bren.reject('bad_transaction_hash', 'A transaction''s hash is 0x and 64 hexadecimal digits.');
  end if;
  perform bren.lock_payouts();
  if not exists (select from bren.retryable_payouts where id = p_payout_id) then
    perform bren.reject('not_settleable',
      'Only a failed payout that moved no tokens, on the present chain, can be settled, by one transaction at a time.');
  end if;
  select id into v_other_id from bren.payouts
  where chain_id = (select chain_id from bren.token) and status = 'paid' and transaction_hash = v_hash;
  if found then
    perform bren.reject('transaction_in_use', format('That transaction has already paid payout %s.', v_other_id));
  end if;

  update bren.payouts set offered_hash = v_hash, offered_at = bren.now() where id = p_payout_id;
  perform bren.log_admin_act(v_admin_id,
    'settle_payout', jsonb_build_object('payoutId', p_payout_id, 'transactionHash', v_hash));
  perform bren.wake_payout_worker();
end $$;

create function public.settle_payout(payout_id bigint, transaction_hash text) returns void
language sql set search_path = '' as $$ select bren.settle_payout(payout_id, transaction_hash) $$;

grant execute on function bren.settle_payout, public.settle_payout to authenticated;

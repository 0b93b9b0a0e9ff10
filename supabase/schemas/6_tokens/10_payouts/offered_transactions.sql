-- What admins have offered, as Offers of shared/payouts/offers.ts.
create function bren.offered_transactions(p_limit integer) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (
    select coalesce(jsonb_agg(jsonb_build_object('payout', bren.payout_json(payout), 'hash', (payout).offered_hash)),
      '[]')
    from (select payouts as payout from bren.payouts where offered_hash is not null order by id limit p_limit)
      as offered);
end $$;

-- The worker's verdict on an offer: the transaction as it was mined, or why it did not pay.
create function bren.decide_offer(p_payout_id bigint, p_hash text, p_mined jsonb, p_refusal text) returns void
language plpgsql set search_path = '' as $$
declare
  v_refusal text := p_refusal;
begin
  perform bren.lock_payouts();
  if not exists (select from bren.payouts where id = p_payout_id and offered_hash = p_hash) then
    return;
  end if;
  if v_refusal is null then
    v_refusal := case
      when bren.unpayable_as(p_mined ->> 'sender')
        is distinct from 'faucet_address' then 'The faucet did not send that transaction.'
      else bren.record_payment(p_payout_id, p_mined, 'paid')
    end;
  end if;
  update bren.payouts set offered_hash = null, offered_at = null,
    last_error = 'Not settled. ' || v_refusal
      || case when is_in_doubt then ' Retry it only if you know that it is owed.' else '' end
  where id = p_payout_id and v_refusal is not null;
end $$;

-- Redeems a code as the chain shows that it was, and gives its payout's id: the one that it has, if
-- it is redeemed already. Null if the books have refunded it.
create function bren.recover_code(p_code_id bigint, p_address text, p_token text, p_at timestamptz) returns bigint
language plpgsql set search_path = '' as $$
declare
  v_code bren.codes;
  v_event bren.events;
  v_payout_id bigint;
begin
  select * into strict v_code from bren.codes where id = p_code_id;
  select * into strict v_event from bren.events where id = v_code.event_id;
  if v_code.payout_id is not null or v_code.cancelled_at is not null or v_event.closed_as is not null then
    return v_code.payout_id;
  end if;

  -- Only up to then, so that it counts in its own week, and before its event's refund.
  perform bren.lock_budget_until(v_event.affiliate_id, p_at);
  insert into bren.payouts (key, address, amount, chain_id, token_address, decimals, symbol, created_at)
  select 'code:' || p_code_id, p_address, v_code.amount, chain_id, p_token, decimals, symbol, p_at from bren.token
  returning id into strict v_payout_id;
  perform bren.take_code(
    p_code_id, array(select member_id from bren.identities where platform = 'wallet' and external_id = p_address),
      p_at);
  -- Not bren.pay_code: this payout is in the token and from the time that the chain shows.
  update bren.codes set payout_id = v_payout_id, address = p_address where id = p_code_id;
  return v_payout_id;
end $$;

-- p_attempt is a SignedTransaction of shared/chain/transaction-sender.ts, with its payoutId.
create function bren.add_payout_transaction(p_nonce_id bigint, p_attempt jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  insert into bren.payout_attempts (
    nonce_id, hash, signed_bytes, gas, max_fee_per_gas, max_priority_fee_per_gas, signed_at_block)
  values (
    p_nonce_id, p_attempt ->> 'hash', p_attempt ->> 'signedBytes', (p_attempt ->> 'gas')::bigint,
    (p_attempt ->> 'maxFeePerGas')::numeric, (p_attempt ->> 'maxPriorityFeePerGas')::numeric,
    (p_attempt ->> 'signedAtBlock')::bigint)
  -- Signing is deterministic, so two workers may well make the same replacement.
  on conflict (hash) do nothing;
  update bren.payouts set status = 'sending', transaction_hash = p_attempt ->> 'hash', last_error = null
  where id = (select payout_id from bren.payout_nonces where id = p_nonce_id);
end $$;

-- Binds payouts to unused nonces: all of them, so that no gap opens, or none if another worker got
-- there first or a ceiling or a pause forbids it. Only after true may the transactions be broadcast.
create function bren.open_nonces(p_chain_id bigint, p_sender text, p_attempts jsonb) returns boolean
language plpgsql set search_path = '' as $$
declare
  v_attempt jsonb;
  v_nonce_id bigint;
begin
  perform bren.lock_payouts();
  if exists (
    select from jsonb_to_recordset(p_attempts) as wanted (nonce bigint, "payoutId" bigint)
    where exists (select from bren.payouts where id = "payoutId" and status <> 'queued')
      or exists (select from bren.payout_nonces
        where chain_id = p_chain_id and sender = p_sender and nonce = wanted.nonce))
    or not bren.may_release(array(select "payoutId" from jsonb_to_recordset(p_attempts) as wanted ("payoutId" bigint)))
  then
    return false;
  end if;

  if bren.fail_unpayable(array(select "payoutId" from jsonb_to_recordset(p_attempts) as wanted ("payoutId" bigint)),
    p_sender) then
    return false;
  end if;

  for v_attempt in select jsonb_array_elements(p_attempts) loop
    insert into bren.payout_nonces (chain_id, sender, nonce, payout_id)
    values (p_chain_id, p_sender, (v_attempt ->> 'nonce')::bigint, (v_attempt ->> 'payoutId')::bigint)
    returning id into v_nonce_id;
    perform bren.add_payout_transaction(v_nonce_id, v_attempt);
  end loop;
  return true;
end $$;

-- Adds better-paying transactions under nonces that are open: all, or none if one has been settled.
create function bren.replace_attempts(p_chain_id bigint, p_sender text, p_attempts jsonb) returns boolean
language plpgsql set search_path = '' as $$
declare
  v_nonce_ids bigint[];
begin
  perform bren.lock_payouts();
  v_nonce_ids := array(
    select id from jsonb_array_elements(p_attempts) with ordinality as wanted (attempt, place)
    join bren.payout_nonces on chain_id = p_chain_id and sender = p_sender and nonce = (attempt ->> 'nonce')::bigint
    where outcome is null and payout_id is not distinct from (attempt ->> 'payoutId')::bigint
    order by place);
  if cardinality(v_nonce_ids) < jsonb_array_length(p_attempts) then
    return false;
  end if;
  perform bren.add_payout_transaction(v_nonce_ids[place], attempt)
  from jsonb_array_elements(p_attempts) with ordinality as wanted (attempt, place);
  return true;
end $$;

create function bren.payout_json(p_payout bren.payouts) returns jsonb
language sql stable set search_path = '' as $$
  select case when p_payout.id is not null then jsonb_build_object(
    'id', p_payout.id::text, 'to', p_payout.address, 'amount', p_payout.amount::text,
    'token', p_payout.token_address, 'decimals', p_payout.decimals, 'tag', bren.payout_tag(p_payout.id),
    'badge', case when p_payout.badge_id is not null then
      jsonb_build_object('id', p_payout.badge_id::text, 'fid', p_payout.badge_fid::text) end) end;
$$;

create function bren.open_nonces_json(p_chain_id bigint) returns jsonb
language sql stable set search_path = '' as $$
  select coalesce(jsonb_agg(jsonb_build_object(
    'id', nonces.id::text, 'sender', sender, 'nonce', nonce, 'payout', bren.payout_json(payouts),
    'hashes', attempts.hashes, 'openForSeconds', extract(epoch from bren.now() - attempts.first_signed_at),
    'latest', jsonb_build_object(
      'hash', hash, 'signedBytes', signed_bytes, 'gas', gas::text, 'maxFeePerGas', max_fee_per_gas::text,
      'maxPriorityFeePerGas', max_priority_fee_per_gas::text, 'signedAtBlock', signed_at_block,
      'signedSecondsAgo', extract(epoch from bren.now() - signed_at),
      'broadcastSecondsAgo', extract(epoch from bren.now() - broadcast_at), 'broadcastError', broadcast_error)
  ) order by sender, nonce), '[]')
  from bren.payout_nonces as nonces
  left join bren.payouts on payouts.id = payout_id
  cross join lateral (
    select array_agg(hash order by id desc) as hashes, max(id) as latest_id, min(signed_at) as first_signed_at
    from bren.payout_attempts where nonce_id = nonces.id
  ) as attempts
  join bren.payout_attempts as latest on latest.id = attempts.latest_id
  where nonces.chain_id = p_chain_id and outcome is null;
$$;

-- Takes or renews the payout worker's lease, and gives a PayoutState of shared/payouts/state.ts.
-- Null with no token, and while another worker has the lease, which one that dies loses after 30 seconds.
create function bren.take_sender_turn(p_lease uuid, p_sender text, p_limit integer) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_token bren.token;
begin
  select * into v_token from bren.token;
  if not found and not exists (select from bren.token_proposal where refusal is null) then
    update bren.faucet set lease = null, busy_until = '-infinity' where busy_until > '-infinity';
    return null;
  end if;
  update bren.faucet set lease = p_lease, busy_until = bren.now() + interval '30 seconds'
  where lease is null or lease = p_lease or busy_until <= bren.now();
  if not found then
    return null;
  end if;

  return jsonb_build_object(
    'token', case when v_token.address is not null then jsonb_build_object(
      'chainId', v_token.chain_id, 'address', v_token.address, 'decimals', v_token.decimals,
      'confirmations', v_token.confirmations, 'maxFeePerGas', v_token.max_fee_per_gas::text) end,
    'proposal', (
      select jsonb_build_object('id', id, 'chainId', chain_id, 'address', address, 'decimals', decimals,
        'symbol', symbol)
      from bren.token_proposal where refusal is null),
    'open', bren.open_nonces_json(v_token.chain_id),
    'queued', (
      select coalesce(jsonb_agg(bren.payout_json(payout) order by payout.id), '[]')
      from bren.next_payouts(p_limit) as payout),
    'queueLength', (select count(*) from bren.payouts where status = 'queued'),
    'nextNonce', (
      select coalesce(max(nonce) + 1, 0) from bren.payout_nonces
      where chain_id = v_token.chain_id and sender = p_sender),
    'lastSettledNonce', (
      select max(nonce) from bren.payout_nonces
      where chain_id = v_token.chain_id and sender = p_sender and outcome is not null));
end $$;

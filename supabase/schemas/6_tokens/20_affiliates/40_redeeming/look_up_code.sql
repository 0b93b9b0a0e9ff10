-- What a code is worth and whether it can be used, as a CodeDetails of shared/codes/redemption.ts.
-- Only somebody who also knows the address that it was paid to learns of the payout.
-- Released bundles pass p_caller and p_visitor, which are not used.
create function bren.look_up_code(p_code text, p_address text, p_caller inet default null, p_visitor inet default null)
returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_code_id bigint := bren.find_code(p_code);
  v_details jsonb;
begin
  select jsonb_build_object(
    'state', codes.state,
    'amount', codes.amount::text,
    'token', bren.token_units(),
    'event', jsonb_build_object(
      'name', name, 'organization', organization,
      'startsAt', bren.iso_time(starts_at), 'expiresAt', bren.iso_time(expires_at)),
    'payout', (
      select jsonb_build_object(
        'status', status, 'address', payouts.address, 'transactionHash', transaction_hash,
        'chainId', chain_id, 'tokenAddress', token_address,
        'explorerUrl', (select explorer_url from bren.token where chain_id = payouts.chain_id))
      from bren.payouts where id = payout_id and payouts.address = lower(p_address)))
  into v_details
  from bren.code_states as codes join bren.event_states as events on events.id = event_id
  where codes.id = v_code_id;
  return coalesce(v_details, jsonb_build_object('refusal', 'unknown_code'));
end $$;

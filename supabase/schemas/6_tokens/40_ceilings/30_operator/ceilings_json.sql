-- A Ceilings of shared/ceilings/types.ts.
create function bren.ceilings_json() returns jsonb
language sql stable set search_path = '' as $$
  select jsonb_build_object(
    'token', (
      select jsonb_build_object(
        'address', address, 'chainId', chain_id, 'symbol', symbol, 'decimals', decimals,
        'maxFeePerGas', max_fee_per_gas::text)
      from bren.token),
    'pausedAt', (select bren.iso_time(began_at) from bren.pauses where ended_at is null),
    'payouts', jsonb_build_object('ceiling', bren.ceiling_of('payouts')::text,
      'used', bren.released_by_payouts()::text),
    'epochs', jsonb_build_object('ceiling', bren.ceiling_of('epochs')::text, 'used', bren.added_by_epochs()::text),
    'distributor', (
      select jsonb_build_object(
        'limit', mint_limit::text,
        'owed', (select coalesce(max(total), 0)::text from bren.epochs where status <> 'abandoned'))
      from bren.distributor),
    'held', array(select to_jsonb(held) from bren.held_payouts() as held))
$$;

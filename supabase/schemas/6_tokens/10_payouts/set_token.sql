-- Changes how the present token is paid at once, or proposes another for the worker to verify.
-- Returns 'saved' or 'proposed'.
create function bren.set_token(
  p_chain_id bigint, p_address text, p_decimals integer, p_symbol text, p_explorer_url text,
  p_confirmations integer, p_max_fee_per_gas text
) returns text
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_address text := lower(p_address);
  v_explorer_url text := nullif(rtrim(p_explorer_url, '/'), '');
  v_obstacle text := bren.token_change_obstacle(p_chain_id, p_decimals);
  v_is_saved boolean;
begin
  if (p_chain_id between 1 and 9007199254740991) is not true then
    perform bren.reject('bad_chain_id', 'A chain id is a whole number above zero, such as 8453 for Base.');
  elsif (v_address ~ '^0x[0-9a-f]{40}$') is not true then
    perform bren.reject('bad_address', 'A token''s address is 0x and 40 hexadecimal digits.');
  elsif (p_decimals between 0 and 36) is not true then
    perform bren.reject('bad_decimals', 'A token has from 0 to 36 decimals.');
  elsif (length(p_symbol) between 1 and 32) is not true then
    perform bren.reject('bad_symbol', 'A symbol has from 1 to 32 characters.');
  elsif v_explorer_url !~ '^https?://[^\s/?#@]+(/[^\s?#]*)?$' or length(v_explorer_url) > 200 then
    perform bren.reject('bad_explorer_url',
      'An explorer''s address looks like https://basescan.org, in up to 200 characters.');
  -- Ordinary nodes forget the state of blocks more than 128 back.
  elsif (p_confirmations between 1 and 100) is not true then
    perform bren.reject('bad_confirmations', 'Confirmations must be from 1 to 100.');
  elsif (p_max_fee_per_gas ~ '^[1-9][0-9]{0,17}$') is not true then
    perform bren.reject('bad_max_fee_per_gas', 'The fee ceiling must be above zero and below a billion gwei.');
  elsif v_obstacle is not null then
    perform bren.reject('token_in_use', v_obstacle);
  end if;

  perform bren.lock_payouts();
  v_obstacle := bren.token_ceiling_obstacle(p_chain_id, v_address, p_max_fee_per_gas::numeric);
  if v_obstacle is not null then
    perform bren.reject('operator_only', v_obstacle);
  end if;
  delete from bren.token_proposal where is_the_only_row;
  update bren.token
  set explorer_url = v_explorer_url, confirmations = p_confirmations, max_fee_per_gas = p_max_fee_per_gas::numeric
  where (chain_id, address::text, decimals, symbol) = (p_chain_id, v_address, p_decimals, p_symbol);
  v_is_saved := found;
  if not v_is_saved then
    insert into bren.token_proposal (chain_id, address, decimals, symbol, explorer_url, confirmations, max_fee_per_gas)
    values (p_chain_id, v_address, p_decimals, p_symbol, v_explorer_url, p_confirmations, p_max_fee_per_gas::numeric);
  end if;

  perform bren.log_admin_act(v_admin_id, 'set_token', jsonb_build_object(
    'chainId', p_chain_id, 'address', v_address, 'decimals', p_decimals, 'symbol', p_symbol,
    'explorerUrl', v_explorer_url, 'confirmations', p_confirmations, 'maxFeePerGas', p_max_fee_per_gas));
  perform bren.wake_payout_worker();
  return case when v_is_saved then 'saved' else 'proposed' end;
end $$;

create function public.set_token(
  chain_id bigint, address text, decimals integer, symbol text, explorer_url text default null,
  confirmations integer default 3, max_fee_per_gas text default '100000000000'
) returns text
language sql set search_path = '' as $$
  select bren.set_token(chain_id, address, decimals, symbol, explorer_url, confirmations, max_fee_per_gas)
$$;

grant execute on function bren.set_token, public.set_token to authenticated;

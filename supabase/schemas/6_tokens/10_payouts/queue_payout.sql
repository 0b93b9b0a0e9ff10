-- Promises a transfer, inside the caller's transaction. The same key always gives the same payout.
-- The caller need do nothing more: the worker is called through pg_net as the transaction commits.
create function bren.queue_payout(p_key text, p_address text, p_amount numeric) returns bigint
language plpgsql set search_path = '' as $$
declare
  v_address text := lower(p_address);
  v_token bren.token;
  v_payout bren.payouts;
begin
  select * into v_token from bren.token;
  if not found then
    perform bren.reject('no_token', 'No token is configured yet, so nothing can be paid.');
  elsif v_address is null or v_address !~ '^0x[0-9a-f]{40}$' then
    perform bren.reject('bad_address', 'A wallet address is 0x and 40 hexadecimal digits.');
  elsif bren.unpayable_as(v_address) is not null then
    perform bren.reject('bad_address', 'Tokens sent to that address would be lost.');
  elsif p_amount is null or p_amount <> trunc(p_amount) or p_amount <= 0 or p_amount >= 2::numeric ^ 256 then
    perform bren.reject('bad_amount',
      'An amount is a whole number of the token''s smallest unit, from 1 to 2^256 - 1.');
  end if;

  insert into bren.payouts (key, address, amount, chain_id, token_address, decimals, symbol)
  values (p_key, v_address, p_amount, v_token.chain_id, v_token.address, v_token.decimals, v_token.symbol)
  on conflict (key) do nothing
  returning * into v_payout;
  if found then
    perform bren.wake_payout_worker();
    return v_payout.id;
  end if;

  select * into v_payout from bren.payouts where key = p_key;
  if (v_payout.address::text, v_payout.amount) <> (v_address, p_amount) then
    perform bren.reject('key_in_use', 'That key already names a different payout.');
  end if;
  return v_payout.id;
end $$;

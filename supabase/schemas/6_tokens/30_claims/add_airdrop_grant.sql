-- Promises tokens, in the smallest unit, to a wallet. Returns false when the key has already made
-- this grant. The caller authorises the act and logs it.
create function bren.add_airdrop_grant(p_wallet text, p_amount numeric, p_reason text, p_key text) returns boolean
language plpgsql set search_path = '' as $$
declare
  v_wallet text := lower(p_wallet);
begin
  if (v_wallet ~ '^0x[0-9a-f]{40}$') is not true then
    perform bren.reject('bad_address', 'A wallet address is 0x and 40 hexadecimal digits.');
  elsif v_wallet = '0x' || repeat('0', 40) or v_wallet = (select address from bren.token) then
    perform bren.reject('bad_address', 'Tokens sent to that address would be lost.');
  -- Far below 2^256, so that no number of grants can overflow a leaf.
  elsif (p_amount = trunc(p_amount) and p_amount > 0 and p_amount < 1e54) is not true then
    perform bren.reject('bad_amount',
      'An amount is a whole number of the token''s smallest unit, above zero and up to 54 digits.');
  elsif (length(btrim(p_reason)) between 1 and 500) is not true then
    perform bren.reject('bad_reason', 'A grant needs a reason of up to 500 characters.');
  elsif (length(p_key) between 1 and 500) is not true then
    perform bren.reject('bad_key', 'A grant''s key has from 1 to 500 characters.');
  end if;

  insert into bren.airdrop_grants (key, wallet, amount, reason) values (p_key, v_wallet, p_amount, btrim(p_reason))
  on conflict (key) do nothing;
  if found then
    return true;
  elsif not exists (select from bren.airdrop_grants where key = p_key and wallet = v_wallet and amount = p_amount) then
    perform bren.reject('key_in_use', 'That key already names a different grant.');
  end if;
  return false;
end $$;

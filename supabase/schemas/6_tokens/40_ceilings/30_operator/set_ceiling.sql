-- For `bren ceilings`: no role is granted these. A null amount removes the ceiling.
create function bren.set_ceiling(p_kind text, p_amount numeric) returns void
language plpgsql set search_path = '' as $$
declare
  v_token bren.token;
begin
  perform bren.lock_signing();
  select * into v_token from bren.token;
  if (p_kind in ('payouts', 'epochs')) is not true then
    perform bren.reject('bad_kind', 'A ceiling is for payouts or for epochs.');
  elsif p_amount is null then
    delete from bren.ceilings where kind = p_kind;
  elsif v_token.address is null then
    perform bren.reject('no_token', 'No token is configured yet, and a ceiling is an amount of one.');
  elsif not (p_amount = trunc(p_amount) and p_amount >= 0 and p_amount < 2::numeric ^ 256) then
    perform bren.reject('bad_amount',
      'A ceiling is a whole number of the token''s smallest unit, from 0 to 2^256 - 1.');
  else
    insert into bren.ceilings (kind, amount, chain_id, token_address)
    values (p_kind, p_amount, v_token.chain_id, v_token.address)
    on conflict (kind) do update
    set amount = excluded.amount, chain_id = excluded.chain_id, token_address = excluded.token_address,
      set_at = excluded.set_at;
  end if;
  perform bren.release_what_waits();
end $$;

create function bren.set_fee_ceiling(p_max_fee_per_gas numeric) returns void
language plpgsql set search_path = '' as $$
begin
  if (p_max_fee_per_gas::text ~ '^[1-9][0-9]{0,17}$') is not true then
    perform bren.reject('bad_max_fee_per_gas', 'The fee ceiling must be above zero and below a billion gwei.');
  end if;
  perform bren.lock_signing();
  update bren.token set max_fee_per_gas = p_max_fee_per_gas where is_the_only_row;
  if not found then
    perform bren.reject('no_token', 'No token is configured yet, so there are no fees to bound.');
  end if;
  perform bren.wake_payout_worker();
end $$;

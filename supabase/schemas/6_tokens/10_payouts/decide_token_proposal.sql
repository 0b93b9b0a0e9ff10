-- The worker's verdict on a proposal: p_refusal is null if the chain agrees with it.
create function bren.decide_token_proposal(p_id uuid, p_refusal text) returns void
language plpgsql set search_path = '' as $$
declare
  v_wanted bren.token_proposal;
  v_refusal text;
begin
  perform bren.lock_payouts();
  select * into v_wanted from bren.token_proposal where id = p_id and refusal is null;
  if not found then
    return;
  end if;
  v_refusal := coalesce(p_refusal, bren.token_change_obstacle(v_wanted.chain_id, v_wanted.decimals),
    bren.token_ceiling_obstacle(v_wanted.chain_id, v_wanted.address, v_wanted.max_fee_per_gas));
  if v_refusal is not null then
    update bren.token_proposal set refusal = v_refusal where id = p_id;
    return;
  end if;

  delete from bren.token where is_the_only_row;
  insert into bren.token (chain_id, address, decimals, symbol, explorer_url, confirmations, max_fee_per_gas)
  select chain_id, address, decimals, symbol, explorer_url, confirmations, max_fee_per_gas from bren.token_proposal;
  delete from bren.token_proposal where id = p_id;
  update bren.faucet set token_balance = null, read_at = null where is_the_only_row;
end $$;

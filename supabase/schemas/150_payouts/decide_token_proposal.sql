-- Why the token cannot be changed to one of this chain and these decimals just now, or null.
create function bren.token_change_obstacle(p_chain_id bigint, p_decimals integer) returns text
language plpgsql stable set search_path = '' as $$
begin
  if exists (select from bren.payouts where status in ('queued', 'sending') and chain_id <> p_chain_id) then
    return 'Payouts are still open on the present chain. Change chains once they are paid.';
  elsif exists (select from bren.epochs) and p_chain_id <> (select chain_id from bren.distributor) then
    return 'Claims have been published on the present chain, and members could no longer reach them.';
  -- Allocations and codes are in the smallest unit, so other decimals would change what they are worth.
  -- A suspended affiliate's allocation is entered anew when it is restored.
  elsif p_decimals <> (select decimals from bren.token) and exists (
    select from bren.affiliates where status = 'approved' or reserved > 0)
  then
    return 'That token has other decimals. First end every event and suspend every affiliate.';
  elsif p_decimals <> (select decimals from bren.token) and exists (select from bren.airdrop_grants where epoch is null) then
    return 'That token has other decimals. First publish or withdraw the airdrop grants that are waiting.';
  end if;
  return null;
end $$;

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
  v_refusal := coalesce(p_refusal, bren.token_change_obstacle(v_wanted.chain_id, v_wanted.decimals));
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

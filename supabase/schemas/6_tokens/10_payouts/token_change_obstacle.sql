-- Why the token cannot be changed to one of this chain and these decimals just now, or null.
create function bren.token_change_obstacle(p_chain_id bigint, p_decimals integer) returns text
language plpgsql stable set search_path = '' as $$
begin
  if exists (select from bren.payouts where status in ('queued', 'sending') and chain_id <> p_chain_id) then
    return 'Payouts are still open on the present chain. Change chains once they are paid.';
  elsif exists (select from bren.epochs where status <> 'abandoned')
    and p_chain_id <> (select chain_id from bren.distributor)
  then
    return 'Claims have been published on the present chain, and members could no longer reach them.';
  -- Allocations and codes are in the smallest unit, so other decimals would change what they are worth.
  -- A suspended affiliate's allocation is entered anew when it is restored.
  elsif p_decimals <> (select decimals from bren.token) and exists (
    select from bren.affiliates where status = 'approved' or reserved > 0)
  then
    return 'That token has other decimals. First end every event and suspend every affiliate.';
  elsif p_decimals <> (select decimals from bren.token)
    and exists (select from bren.airdrop_grants where epoch is null) then
    return 'That token has other decimals. First publish or withdraw the airdrop grants that are waiting.';
  end if;
  return null;
end $$;

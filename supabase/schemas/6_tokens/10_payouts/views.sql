create view public.admin_payouts with (security_invoker) as
select id, key, address::text, amount::text, chain_id, token_address::text, decimals, symbol, status, transaction_hash,
  last_error, created_at, finished_at,
  exists (select from bren.retryable_payouts where retryable_payouts.id = payouts.id) as can_retry,
  offered_hash
from bren.payouts;

create view public.admin_faucet with (security_invoker) as
select address::text, token_balance::text, gas_balance::text, gas_per_payout::text, read_at,
  problem, problem_detail, problem_since, unpaid.*
from bren.faucet
cross join (
  select count(*) filter (where status <> 'failed') as waiting, count(*) filter (where status = 'failed') as failed,
    coalesce(sum(amount) filter (
      where status <> 'failed' and (chain_id, token_address) = (select chain_id, address from bren.token)), 0)::text
        as owed
  from bren.payouts where status in ('queued', 'sending', 'failed')
) as unpaid;

create view public.admin_token_proposal with (security_invoker) as
select chain_id, address::text, decimals, symbol, explorer_url, confirmations, max_fee_per_gas::text, refusal
from bren.token_proposal;

grant select on public.admin_payouts, public.admin_faucet, public.admin_token_proposal to authenticated;

create view public.token with (security_invoker) as
select chain_id, address::text, decimals, symbol, explorer_url, confirmations, max_fee_per_gas::text from bren.token;
grant select on public.token to anon, authenticated;

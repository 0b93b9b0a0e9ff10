create view public.admin_epochs with (security_invoker) as
select number as id, status, rate::text, points, added::text, wallets, total::text, root, transaction_hash,
  created_at, published_at
from bren.epochs;
grant select on public.admin_epochs to authenticated;

create view public.admin_waiting_grants with (security_invoker) as
select max(airdrop_grants.id) as id, reason, count(*) as grants, sum(amount)::text as amount
from bren.airdrop_grants where epoch is null group by reason;
grant select on public.admin_waiting_grants to authenticated;

-- What each epoch gave each wallet: points at that epoch's rate, and grants.
create view bren.wallet_gains with (security_invoker) as
select wallet, epoch, sum(points) as points, sum(amount) as amount
from (
  select wallet::text collate "C", epoch, assigned.points, assigned.points * rate as amount
  from bren.standing_assignments as assigned join bren.epochs on number = epoch
  union all
  select wallet::text collate "C", epoch, 0, amount from bren.airdrop_grants where epoch is not null
) as gains group by wallet, epoch;

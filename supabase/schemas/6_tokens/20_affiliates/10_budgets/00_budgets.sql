-- The budget as the clock has it, so it is right however late the jobs are. It reads open events only.
create view bren.budgets with (security_invoker) as
select affiliates.id as affiliate_id, weekly_allocation, live.reserved, live.redeemed,
  greatest(0, weekly_allocation - live.reserved - live.redeemed) as available
from bren.affiliates
cross join lateral (
  select coalesce(sum(reserved_value), 0) as reserved,
    case when affiliates.week >= bren.period_start('week', bren.today()) then affiliates.redeemed else 0 end as redeemed
  from bren.events
  where affiliate_id = affiliates.id and closed_as is null and expires_at > bren.now()
) as live;

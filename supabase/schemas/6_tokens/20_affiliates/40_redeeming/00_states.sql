-- What the clock and the records say of each event and code. Redeeming and the dashboards share it.
create view bren.event_states with (security_invoker) as
select events.*, organization, member_id,
  case
    when closed_as is not null then closed_as
    when expires_at <= bren.now() then 'expired'
    when status = 'suspended' or awaits_reissue
      or (select blocked from bren.members where members.id = member_id) then 'paused'
    when starts_at > bren.now() then 'not_started'
    else 'open'
  end as state
from bren.events join bren.affiliates on affiliates.id = affiliate_id;

create view bren.code_states with (security_invoker) as
select codes.*,
  case when redeemed_at is not null then 'used' when cancelled_at is not null then 'cancelled' else state end as state
from bren.codes join bren.event_states on event_states.id = event_id;

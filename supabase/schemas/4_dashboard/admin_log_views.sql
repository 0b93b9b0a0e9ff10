create view public.admin_log with (security_invoker) as
select id, recorded_at, admin_id, bren.member_name(bren.survivor_of(admin_id)) as admin_name, action, details
from bren.admin_log;

grant select on public.admin_log to authenticated;

-- What the log's filters offer.
create view public.admin_log_choices with (security_invoker) as
select action, admin_id, bren.member_name(bren.survivor_of(admin_id)) as admin_name
from bren.admin_log group by action, admin_id;

grant select on public.admin_log_choices to authenticated;

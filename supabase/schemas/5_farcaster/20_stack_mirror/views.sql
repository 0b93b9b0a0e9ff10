grant select on bren.stack_mirror_settings to authenticated;
create policy "Admins read the mirror's settings" on bren.stack_mirror_settings for select to authenticated
using ((select bren.is_admin()));

create view public.admin_stack_mirror with (security_invoker) as
select mirrors_points, mirrors_allowances,
  (select count(*)::integer from bren.outbox where service = 'stack' and status = 'pending') as waiting,
  (select count(*)::integer from bren.outbox where service = 'stack' and status = 'dead') as failed
from bren.stack_mirror_settings;

grant select on public.admin_stack_mirror to authenticated;

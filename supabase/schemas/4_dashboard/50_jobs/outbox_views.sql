create view public.admin_outbox with (security_invoker) as
select id, service, lane, status, attempts, last_error, created_at, finished_at,
  payload #>> '{outcome,kind}' as kind,
  (select title from bren.chats where external_id = lane and platform::text = service) as chat
from bren.outbox where status = 'dead' or (status = 'pending' and expires_at > (select bren.now()));

create view public.admin_backlog with (security_invoker) as
select service,
  count(*) filter (where status = 'pending')::integer as waiting,
  min(created_at) filter (where status = 'pending') as waiting_since,
  count(*) filter (where status = 'pending' and created_at < (select bren.now()) - interval '15 minutes')::integer
    as late,
  count(*) filter (where status = 'dead')::integer as dead
from bren.outbox where status = 'dead' or (status = 'pending' and expires_at > (select bren.now()))
group by service;

grant select on public.admin_outbox, public.admin_backlog to authenticated;

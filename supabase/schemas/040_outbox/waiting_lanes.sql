create view bren.waiting_lanes with (security_invoker) as
select service, lane, min(outbox.id) as first_id, coalesce(lanes.ready_at, '-infinity') as ready_at
from bren.outbox
left join bren.outbox_lanes as lanes using (service, lane)
where outbox.status = 'pending'
group by service, lane, lanes.ready_at;

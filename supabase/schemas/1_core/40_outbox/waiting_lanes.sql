-- The lanes that have something to send, and when each first may.
create view bren.waiting_lanes with (security_invoker) as
select service, lane, min(outbox.id) as first_id,
  min(greatest(lanes.ready_at, case when asker = any (lanes.frequent_askers) then lanes.busy_until end, '-infinity'))
    as ready_at
from bren.outbox
left join bren.outbox_lanes as lanes using (service, lane)
where outbox.status = 'pending' and outbox.expires_at > (select bren.now())
group by service, lane;

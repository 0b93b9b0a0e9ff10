-- The legacy Bren's four all-time counters, for each member who is on its rankings.
create view bren.standings with (security_invoker) as
select member_id,
  coalesce(max(points) filter (where side = 'received'), 0) as "tipsReceived",
  coalesce(max(points) filter (where side = 'given'), 0) as "tipsSent",
  coalesce(max(tips) filter (where side = 'received'), 0) as "tipsReceivedCount",
  coalesce(max(tips) filter (where side = 'given'), 0) as "tipsSentCount"
from bren.totals
where points > 0 and member_id not in (select member_id from bren.off_boards)
group by member_id;

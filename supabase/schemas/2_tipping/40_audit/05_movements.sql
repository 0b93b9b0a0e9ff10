-- Each side of each entry, for the member that it counts for today. It is written apart from
-- bren.add_to_totals on purpose: a fault in one must show up against the other.
create view bren.movements with (security_invoker) as
select survivor_id as member_id, side, day, platform, value, amount,
  case kind when 'award' then 0 when 'reversal' then -1 when 'move' then sign(amount)::integer else 1 end as tips
from bren.ledger
cross join lateral (values (giver_id, bren.side 'given'), (receiver_id, 'received')) as party (member_id, side)
join bren.lineage on lineage.member_id = party.member_id and is_current;

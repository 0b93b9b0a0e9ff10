-- Counts again the finished weeks that have imported tips, and returns what the ledger holds for
-- all imported rows, for the caller to reconcile with what it read.
create function bren.finish_import() returns bigint
language plpgsql set search_path = '' as $$
begin
  -- Only now is it known which chats were imported, and so who has shown a waiting name in one.
  perform bren.settle_imported_names();

  update bren.weeks set points = recount.points, tips = recount.tips, senders = recount.senders
  from (
    select date_trunc('week', day::timestamp)::date as starts_on, sum(amount) as points, count(*) as tips,
      count(distinct sender_id) as senders
    from bren.tips left join bren.imported_rows on tip_id = tips.id
    where status in ('paid', 'held')
    group by 1 having count(tip_id) > 0
  ) as recount
  where recount.starts_on = weeks.starts_on and recount.tips > weeks.tips;

  return (select coalesce(sum(amount), 0) from bren.imported_rows join bren.ledger using (tip_id) where kind = 'tip')
    + (select coalesce(sum(amount), 0) from bren.imported_rows join bren.ledger using (award_id));
end $$;

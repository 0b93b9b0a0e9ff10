create function bren.audit_totals() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  select format('member %s %s', member_id, side),
    format('%s points in %s tips', coalesce(recomputed.points, 0), coalesce(recomputed.tips, 0)),
    format('%s points in %s tips', coalesce(totals.points, 0), coalesce(totals.tips, 0))
  from (select member_id, side, sum(amount) as points, sum(tips) as tips from bren.movements group by 1, 2)
    as recomputed
  full join bren.totals using (member_id, side)
  where (coalesce(recomputed.points, 0), coalesce(recomputed.tips, 0))
    <> (coalesce(totals.points, 0), coalesce(totals.tips, 0));
$$;

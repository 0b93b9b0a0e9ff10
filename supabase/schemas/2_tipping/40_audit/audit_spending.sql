create function bren.audit_spending() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  select format('member %s on %s', member_id, day),
    coalesce(recomputed.points, 0) || ' spent', coalesce(spending.points, 0) || ' spent'
  from (
    select survivor_id as member_id, day, sum(amount) as points
    from bren.ledger join bren.lineage on lineage.member_id = giver_id and is_current
    group by 1, 2
  ) as recomputed
  full join bren.spending using (member_id, day)
  where coalesce(recomputed.points, 0) <> coalesce(spending.points, 0);
$$;

-- Each member's running total must be the sum of their assignments, and within what they ever received.
create function bren.audit_assignments() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  with survivors as materialized (
    select member_id, survivor_id from bren.lineage where is_current and exists (select from bren.claimants)
  ), sums as (
    select member_id, sum(assigned) as assigned, sum(counted) as counted, sum(received) as received
    from (
      select coalesce(survivor_id, member_id), points, 0, 0 from bren.standing_assignments
      left join survivors using (member_id)
      union all
      select member_id, 0, assigned, 0 from bren.claimants
      union all
      select survivor_id, 0, 0, amount from bren.ledger join survivors on member_id = receiver_id where amount > 0
    ) as parts (member_id, assigned, counted, received)
    group by member_id
  )
  select format('member %s', member_id), format('%s points assigned', assigned), counted::text
  from sums where assigned <> counted
  union all
  select format('member %s', member_id), format('at most %s points assigned', received), assigned::text
  from sums where assigned > received;
$$;

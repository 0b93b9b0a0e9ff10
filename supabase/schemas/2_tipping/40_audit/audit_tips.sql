-- Each tip's entries must add up to what its status says, for the members that it names.
create function bren.audit_tips() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  with entered as (
    select tip_id,
      coalesce(sum(ledger.amount) filter (where giver.survivor_id = tips.sender_id), 0) as given,
      coalesce(sum(ledger.amount) filter (where receiver.survivor_id = tips.recipient_id), 0) as received
    from bren.ledger
    join bren.tips on tips.id = tip_id and tips.day = ledger.day
    left join bren.lineage as giver on giver.member_id = giver_id and giver.is_current
    left join bren.lineage as receiver on receiver.member_id = receiver_id and receiver.is_current
    group by tip_id
  )
  select format('%s tip %s', status, id),
    format('%s given, %s received', coalesce(given, 0), coalesce(received, 0)),
    format('%s given, %s received', stated_given, stated_received)
  from bren.tips
  left join entered on tip_id = id
  cross join lateral (
    select amount * (status in ('paid', 'held'))::integer as stated_given,
      amount * (status = 'paid')::integer as stated_received
  ) as stated
  where (given, received) is distinct from (stated_given, stated_received);
$$;

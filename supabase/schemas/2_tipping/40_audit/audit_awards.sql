create function bren.audit_awards() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  select format('award %s', awards.id),
    format('%s to member %s', coalesce(ledger.amount, 0), lineage.survivor_id),
    format('%s to member %s', awards.amount, awards.member_id)
  from bren.awards
  left join bren.ledger on award_id = awards.id
  left join bren.lineage on lineage.member_id = receiver_id and is_current
  where (ledger.amount, lineage.survivor_id) is distinct from (awards.amount, awards.member_id);
$$;

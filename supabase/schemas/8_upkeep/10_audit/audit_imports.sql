-- Each award that was imported from the legacy Bren is what its row said, and each row has its own.
create function bren.audit_imports() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  select format('%s %s', source, imported.id), format('%s to member %s', points, awarded_to),
    case when sharers > 1 then 'an award shared with another row'
      else coalesce(ledger.amount || ' to member ' || receiver_id, 'no award') end
  from (
    select *, count(award_id) over (partition by award_id) as sharers from bren.imported_rows
    where award_id is not null or awarded_to is not null
  ) as imported
  left join bren.ledger using (award_id)
  where sharers > 1 or (points, awarded_to) is distinct from (ledger.amount, receiver_id);
$$;

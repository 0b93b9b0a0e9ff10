-- Each bonus that was not imported has its form and its act in the admins' log, and each such act a
-- bonus. The log and the ledger both name the member of that moment, so no link disturbs this.
create function bren.audit_bonuses() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  with given as (
    select awards.id, receiver_id::text as member, ledger.amount::text as amount
    from bren.awards join bren.ledger on award_id = awards.id
    where source = 'bonus' and not exists (select from bren.imported_rows where award_id = awards.id)
  )
  select format('bonuses of %s to member %s', amount, member),
    coalesce(acts, 0) || ' in the log', coalesce(entries, 0) || ' given'
  from (select member, amount, count(*) as entries from given group by 1, 2) as entered
  full join (
    select details ->> 'member_id' as member, details ->> 'amount' as amount, count(*) as acts
    from bren.admin_log where action = 'give_bonus' group by 1, 2
  ) as logged using (member, amount)
  where entries is distinct from acts
  union all
  select format('award %s', coalesce(given.id, award_id)), 'a bonus with its form',
    case when given.id is null then 'only the form' else 'no form' end
  from given full join bren.bonus_requests on award_id = given.id
  where given.id is null or award_id is null;
$$;

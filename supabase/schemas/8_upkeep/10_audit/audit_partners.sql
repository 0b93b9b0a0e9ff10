-- Each partner's award is what one event was answered with, and each event that earned points has
-- its award. An imported event got no answer: bren.audit_imports has its amount and recipient.
create function bren.audit_partners() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  with awarded as (
    select awards.id, ledger.amount::text as points, public_id::text as member
    from bren.awards
    left join bren.ledger on award_id = awards.id
    left join bren.members on members.id = receiver_id
    where source = 'partner'
  ), earned as (
    select id, award_id, answer ->> 'pointsEarned' as points, answer ->> 'userId' as member,
      imported.award_id is not null as is_imported
    from bren.partner_events
    left join (select distinct award_id from bren.imported_rows) as imported using (award_id)
    where award_id is not null or answer ->> 'pointsEarned' is distinct from '0'
  )
  select coalesce('partner event ' || earned.id, 'award ' || awarded.id),
    case when is_imported then 'an award' else coalesce(earned.points || ' to ' || earned.member, 'no award') end,
    coalesce(awarded.points || ' to ' || awarded.member, 'no award')
  from earned full join awarded on awarded.id = award_id
  where awarded.id is null
    or (is_imported is not true and (earned.points, earned.member) is distinct from (awarded.points, awarded.member));
$$;

-- Enters each event as an award. The caller leaves out the events that only echo a tip.
create function bren.import_point_events(p_rows jsonb) returns setof bren.import_verdict
language plpgsql set search_path = '' as $$
declare
  v_time_zone text := (select time_zone from bren.settings);
begin
  perform bren.lock_membership();
  perform bren.imported_partner(platform)
  from (select distinct platform from jsonb_to_recordset(p_rows) as event (platform text)) as labels;

  return query
  with judged as materialized (
    select event.*, person.member_id, partners.id as partner_id, partners.name as partner,
      earlier.fate is null as is_new, coalesce(earlier.points, event.amount) as points,
      coalesce(earlier.fate, case
        when person.member_id is null then 'unknown_person'
        when event.amount <= 0 then 'bad_amount'
        when bren.is_impossible_date(created_at) then 'bad_date'
        else 'taken'
      end) as fate
    from rows from (jsonb_to_recordset(p_rows) as (
      source text, id text, recipient text, wallet text, event text, platform text, amount integer, volume numeric,
      data text, created_at timestamptz)) with ordinality as event
    left join bren.partners on partners.platform = event.platform
    left join lateral (select * from bren.imported_rows where source = 'User' and id = recipient limit 1) as person
      on true
    left join lateral (select * from bren.imported_rows where source = event.source and id = event.id limit 1)
      as earlier on true
  ), taken as materialized (
    select *, nextval('bren.awards_id_seq') as award_id
    from (select * from judged where is_new and fate = 'taken' order by ordinality) as in_order
  ), awarded as (
    insert into bren.awards (id, member_id, source, amount, reason, recorded_at) overriding system value
    select award_id, member_id, case when partner_id is null then 'bonus' else 'partner' end, points,
      coalesce(partner, 'First Bren') || ': ' || event, created_at
    from taken
  ), entered as (
    insert into bren.ledger (kind, award_id, receiver_id, amount, day, recorded_at)
    select 'award', award_id, member_id, points, (created_at at time zone v_time_zone)::date, created_at from taken
  ), described as (
    insert into bren.partner_events (partner_id, address, event, amount, additional_data, award_id, answer, recorded_at)
    select partner_id, coalesce(lower(wallet), ''), event, case when abs(volume) < 'infinity' then volume end,
      nullif(data::jsonb, 'null'), award_id, '{}', created_at
    from taken where partner_id is not null
  ), remembered as (
    insert into bren.imported_rows (source, id, fate, points, award_id, awarded_to)
    select source, id, fate, points, award_id, member_id from taken
  )
  select source, id, fate, case when fate = 'taken' then points else 0 end, is_new from judged order by ordinality;
end $$;

-- Enters each tip on its own day and under its message's own key, so that it spends only its own
-- period's allowance, and the message is known if it is ever delivered here. Nothing is queued.
create function bren.import_tips(p_rows jsonb) returns setof bren.import_verdict
language plpgsql set search_path = '' as $$
declare
  c_largest_tip constant integer := 1000000;
  -- Another system judged these tips, and did not record against what.
  c_not_judged constant integer := 2147483647;
  v_settings bren.settings;
begin
  perform bren.lock_membership();
  select * into v_settings from bren.settings;

  -- The bot counts as absent, so no digest goes to a chat until a message comes from it.
  insert into bren.chats (platform, external_id, title, bot_present)
  select platform::bren.platform, chat, max(chat_title), false
  from jsonb_to_recordset(p_rows) as tip (platform text, chat text, chat_title text)
  where chat is not null and platform in ('telegram', 'slack')
    and not exists (select from bren.chats where chats.platform::text = tip.platform and external_id = chat)
  group by 1, 2;
  update bren.chats set is_imported = true
  where not is_imported
    and (platform::text, external_id) in (select platform, chat
      from jsonb_to_recordset(p_rows) as tip (platform text, chat text));

  return query
  with given as materialized (
    select tip.*, known.platform as known_platform, earlier.fate as earlier_fate, earlier.points as earlier_points,
      (select member_id from bren.imported_rows where source = people and id = sender) as sender_id,
      (select member_id from bren.imported_rows where source = people and id = recipient) as recipient_id,
      (select outcome ->> 'kind' from bren.messages where platform = known.platform and key = tip.key) as answered_as
    from rows from (jsonb_to_recordset(p_rows) as (
      source text, id text, platform text, people text, sender text, recipient text, amount numeric, value text,
      key text, chat text, text text, created_at timestamptz)) with ordinality as tip
    cross join lateral (
      select case when tip.platform in ('telegram', 'slack', 'farcaster') then tip.platform end::bren.platform
    ) as known (platform)
    left join lateral (select * from bren.imported_rows where source = tip.source and id = tip.id limit 1) as earlier
      on true
  ), checked as (
    select *, coalesce(earlier_fate, case
      when known_platform is null then 'not_a_chat_platform'
      when sender_id is null or recipient_id is null then 'unknown_person'
      when (amount > 0 and amount <= c_largest_tip) is not true then 'bad_amount'
      when round(amount) = 0 then 'rounds_to_nothing'
      when bren.is_impossible_date(created_at) then 'bad_date'
      when sender_id = recipient_id then 'self_tip'
      when answered_as in ('tipped', 'imported') then 'counted_already'
    end) as settled_fate
    from given
  ), judged as materialized (
    select *, coalesce(settled_fate, case
      when key is not null and row_number() over (partition by platform, key, settled_fate order by ordinality) > 1
        then 'counted_already'
      when amount <> round(amount) then 'rounded'
      else 'taken'
    end) as fate
    from checked
  ), taken as materialized (
    select *, nextval('bren.messages_id_seq') as message_id, round(amount)::integer as points
    from (select * from judged where earlier_fate is null and fate in ('taken', 'rounded') order by ordinality)
      as in_order
  ), stored as (
    insert into bren.messages (id, platform, key, chat_id, text, outcome, recorded_at)
    select message_id, known_platform,
      coalesce(case when answered_as is null then key end, 'first-bren:' || source || ':' || id),
      (select id from bren.chats where platform = known_platform and external_id = chat), text,
        '{"kind": "imported"}', created_at
    from taken
  ), no_longer_waiting as (
    delete from bren.waiting_casts where key in (select key from taken where platform = 'farcaster')
  ), tipped as (
    insert into bren.tips (
      message_id, platform, sender_id, recipient_id, amount, value, status, allowance, allowance_period, day,
      recorded_at)
    select message_id, known_platform, sender_id, recipient_id, points,
      case when value = any (v_settings.community_values) then value end, 'paid', c_not_judged,
      v_settings.tipping_period,
      (created_at at time zone v_settings.time_zone)::date, created_at
    from taken order by message_id
    returning *
  ), entered as (
    insert into bren.ledger (kind, tip_id, giver_id, receiver_id, amount, day, platform, value, recorded_at)
    select 'tip', id, sender_id, recipient_id, amount, day, platform, value, recorded_at from tipped
  ), closed as (
    -- Before cron can close them, which would queue a digest. bren.finish_import fills in the figures.
    insert into bren.weeks (starts_on, points, tips, senders)
    select distinct date_trunc('week', day::timestamp)::date, 0, 0, 0 from tipped
    where day < (select bren.period_start('week', bren.today()))
    on conflict do nothing
  ), remembered as (
    insert into bren.imported_rows (source, id, fate, points, tip_id)
    select source, taken.id, fate, points, tipped.id from taken join tipped using (message_id)
    union all
    -- Final, or unlinking the two accounts and importing again would count it.
    select source, id, fate, 0, null from judged where earlier_fate is null and fate = 'self_tip'
  )
  select source, id, fate,
    coalesce(earlier_points, case when fate in ('taken', 'rounded') then round(amount)::integer end, 0),
    earlier_fate is null
  from judged order by ordinality;
end $$;

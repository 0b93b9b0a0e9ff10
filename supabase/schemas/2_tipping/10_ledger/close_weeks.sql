-- Closes every finished week that is still open. Allowances do not wait for this.
create function bren.close_weeks() returns bigint
language plpgsql set search_path = '' as $$
declare
  v_last_week date := bren.period_start('week', bren.today()) - 7;
  v_week bren.weeks;
  v_closed bigint := 0;
begin
  for v_week in
    insert into bren.weeks (starts_on, points, tips, senders)
    select week, figures.*
    from generate_series(
      bren.period_start('week', (select min(day) from bren.tips))::timestamp, v_last_week::timestamp, interval '7 days')
        as week
    cross join lateral bren.weekly_giving(week::date) as figures
    where not exists (select from bren.weeks where starts_on = week::date)
    returning *
  loop
    v_closed := v_closed + 1;
    -- After an outage only the latest week is still news.
    continue when v_week.starts_on <> v_last_week or v_week.tips = 0;

    with digest as materialized (
      select jsonb_build_object(
        'kind', 'digest', 'startsOn', v_week.starts_on, 'points', v_week.points, 'tips', v_week.tips,
        'senders', v_week.senders,
        'top', bren.leaderboard('week', 'received', null, null, 5, null, v_week.starts_on) -> 'entries') as outcome
    )
    insert into bren.outbox (service, lane, payload)
    select chats.platform, chats.external_id, jsonb_build_object('outcome', digest.outcome)
    from bren.chats, bren.settings, digest
    where settings.weekly_digest and chats.bot_present and not chats.is_private and chats.moved_to is null
      and (chats.approved or not settings.approved_chats_only);
  end loop;
  return v_closed;
end $$;

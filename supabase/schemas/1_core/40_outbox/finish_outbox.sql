-- Records how an attempt ended, and frees its lane. p_attempt is an Attempt of shared/outbox/types.ts.
create function bren.finish_outbox(p_id bigint, p_lease uuid, p_attempt jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  c_max_attempts constant integer := 10;
  c_frequent_from constant integer := 3;
  v_now timestamptz := bren.now();
  v_ending text := p_attempt ->> 'kind';
  v_is_paced boolean := v_ending = 'sent' and p_attempt ? 'pace';
  v_row bren.outbox;
  v_lane bren.outbox_lanes;
  v_status text;
begin
  select * into v_row from bren.outbox where id = p_id;
  if v_ending = 'moved' then
    perform bren.move_chat(v_row.service::bren.platform, v_row.lane, p_attempt ->> 'lane');
  elsif v_ending = 'unreachable' then
    update bren.chats set bot_present = false
    where platform = v_row.service::bren.platform and external_id = v_row.lane;
  end if;

  select * into v_lane from bren.outbox_lanes where lease = p_lease and service = v_row.service and lane = v_row.lane
  for update;
  -- Under a lost lease only a success still counts: it saves sending the row again.
  if not found and v_ending <> 'sent' then
    return;
  end if;

  v_status := case
    when v_ending = 'sent' then 'sent'
    when v_ending in ('rejected', 'unreachable') then 'dead'
    when v_ending = 'failed' and v_row.attempts >= c_max_attempts then 'dead'
    else 'pending'
  end;
  update bren.outbox
  set status = v_status,
    finished_at = case when v_status <> 'pending' then v_now end,
    last_error = coalesce(p_attempt ->> 'error', last_error),
    -- Being told to wait is no failure, so it brings the row no nearer to the dead letters.
    attempts = attempts - (v_ending = 'throttled')::integer
  -- A row can expire while it is on its way.
  where id = p_id and (status = 'pending' or (status = 'expired' and v_status = 'sent'));

  if v_is_paced then
    select v_now || array_agg(sent order by sent desc), array_prepend(v_row.asker, array_agg(asker order by sent desc))
    into v_lane.recent_sends, v_lane.recent_askers
    from unnest(v_lane.recent_sends, v_lane.recent_askers) as recent (sent, asker)
    where sent > v_now - interval '1 minute';
    v_lane.frequent_askers := array(
      select asker from unnest(v_lane.recent_askers) as asker group by asker having count(asker) >= c_frequent_from);
    v_lane.busy_until := v_lane.recent_sends[(p_attempt #>> '{pace,busyAt}')::integer] + interval '1 minute';
  end if;
  update bren.outbox_lanes
  set lease = null,
    recent_sends = v_lane.recent_sends,
    recent_askers = v_lane.recent_askers,
    frequent_askers = v_lane.frequent_askers,
    busy_until = v_lane.busy_until,
    ready_at = case
      when v_is_paced then greatest(
        v_now + (p_attempt #>> '{pace,gapMs}')::integer * interval '1 millisecond',
        v_lane.recent_sends[(p_attempt #>> '{pace,perMinute}')::integer] + interval '1 minute')
      when v_ending = 'throttled' then v_now + (p_attempt ->> 'retryAfterSeconds')::integer * interval '1 second'
      when v_ending = 'failed' and v_status = 'pending'
        then v_now + least(power(3, v_row.attempts - 1), 3600) * interval '1 second'
      else v_now
    end
  where service = v_lane.service and lane = v_lane.lane;
end $$;

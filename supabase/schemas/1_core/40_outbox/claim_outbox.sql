-- Leases the next row of each ready lane (or of p_lane alone), and says how soon another is ready.
-- A sender that dies loses its lease after a minute, and the row is offered again.
create function bren.claim_outbox(p_services jsonb, p_lane text, p_limit integer) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_now timestamptz := bren.now();
  v_lease uuid := gen_random_uuid();
  v_lane record;
  v_leased bren.outbox_lanes;
  v_row bren.outbox;
  v_rows jsonb := '[]';
begin
  for v_lane in
    select * from (
      select service, lane from bren.waiting_lanes
      where p_services ? service and (p_lane is null or lane = p_lane) and ready_at <= v_now
      order by first_id limit p_limit
    ) as oldest order by service, lane
  loop
    insert into bren.outbox_lanes as lanes (service, lane, ready_at, lease)
    values (v_lane.service, v_lane.lane, v_now + interval '1 minute', v_lease)
    on conflict (service, lane) do update set ready_at = excluded.ready_at, lease = excluded.lease
    where lanes.ready_at <= v_now
    returning * into v_leased;
    continue when not found;

    update bren.outbox set attempts = attempts + 1
    where lane = v_lane.lane and status = 'pending' and id = (
      select id from bren.outbox
      where service = v_lane.service and lane = v_lane.lane and status = 'pending' and expires_at > v_now
        and (asker = any (v_leased.frequent_askers) and v_leased.busy_until > v_now) is not true
      -- Whoever has had the fewest answers lately goes first.
      order by case when asker is null then 0 else cardinality(array_positions(v_leased.recent_askers, asker)) end, id
      limit 1)
    returning * into v_row;
    if found then
      v_rows := v_rows || jsonb_build_object(
        'id', v_row.id::text, 'lease', v_lease, 'service', v_row.service, 'lane', v_row.lane, 'payload', v_row.payload);
    else
      update bren.outbox_lanes set ready_at = v_now, lease = null
      where service = v_lane.service and lane = v_lane.lane;
    end if;
  end loop;

  return jsonb_build_object(
    'rows', v_rows,
    'settings', bren.settings_json(),
    'nextReadyInMs', (
      select ceil(1000 * extract(epoch from min(greatest(ready_at, v_now)) - v_now)) from bren.waiting_lanes
      where p_services ? service and (p_lane is null or lane = p_lane)));
end $$;

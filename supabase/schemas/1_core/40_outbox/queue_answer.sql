-- Queues the answer to somebody's message, and lets their oldest go if too many wait. Signs that a
-- tip counted are bounded apart, so that questions never push one out.
create function bren.queue_answer(p_service text, p_lane text, p_asker text, p_payload jsonb, p_key text default null)
returns void
language plpgsql set search_path = '' as $$
declare
  v_now timestamptz := bren.now();
  v_is_sign boolean := p_payload #>> '{outcome,kind}' = 'tipped';
  v_most integer := case when v_is_sign then 20 else 10 end;
begin
  -- Anonymous senders cannot be told apart, so they share one turn.
  p_asker := coalesce(p_asker, 'anonymous');
  insert into bren.outbox (service, lane, payload, asker, expires_at, key)
  values (p_service, p_lane, p_payload, p_asker, v_now + bren.answer_lifetime(p_payload -> 'outcome'), p_key)
  on conflict do nothing;

  -- The caller holds members' locks, so it does not wait here for a row that a worker has. The next answer takes what
  -- is skipped.
  update bren.outbox set status = 'expired', finished_at = v_now
  where id = any (array(
    select id from bren.outbox
    where status = 'pending' and id = any (array(
      select id from bren.outbox
      where service = p_service and lane = p_lane and asker = p_asker and status = 'pending'
        and expires_at < 'infinity' and (payload #>> '{outcome,kind}' = 'tipped') = v_is_sign
      order by id desc offset v_most))
    for no key update skip locked));
end $$;

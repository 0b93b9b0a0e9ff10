-- Hands the worker something that an edge function could not finish in time.
create function bren.enqueue(p_service text, p_lane text, p_payload jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  insert into bren.outbox (service, lane, payload) values (p_service, p_lane, p_payload);
end $$;

-- The same, once for each key.
create function bren.enqueue_once(p_service text, p_lane text, p_key text, p_payload jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  insert into bren.outbox (service, lane, key, payload) values (p_service, p_lane, p_key, p_payload)
  on conflict do nothing;
end $$;

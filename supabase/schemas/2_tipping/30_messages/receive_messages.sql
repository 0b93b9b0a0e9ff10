-- Receives several messages in turn, so that they share one commit. p_messages is a list of
-- [request, settings version] pairs, and the result is the list of their receipts.
-- Holding one message's locks while taking the next one's breaks the lock order. So a batch never
-- waits long: it undoes itself and returns null, well before Postgres would look for a deadlock.
create function bren.receive_messages(p_messages jsonb) returns jsonb
language plpgsql set search_path = '' set lock_timeout = '20ms' as $$
declare
  v_message jsonb;
  v_receipts jsonb[] := '{}';
begin
  for v_message in select jsonb_array_elements(p_messages) loop
    v_receipts := v_receipts || bren.receive_message(v_message -> 0, (v_message -> 1)::integer);
  end loop;
  return to_jsonb(v_receipts);
exception when lock_not_available then
  return null;
end $$;

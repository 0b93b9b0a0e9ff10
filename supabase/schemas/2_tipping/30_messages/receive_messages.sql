-- Whether each of these would have been decided the same with the earlier ones already written.
create function bren.are_independent(p_decisions bren.decision[]) returns boolean
language plpgsql immutable set search_path = '' as $$
begin
  return (
    select count(distinct sender_id) = count(sender_id)
      and count(distinct (message).key) = count((message).key)
      -- An answer to a question reads other members' points, and a held tip waits for another message.
      and count(*) filter (where (message).outcome ->> 'kind' not in ('tipped', 'refused')) = 0
      and count(*) filter (where (message).outcome @> '{"tips": [{"held": true}]}') = 0
    from unnest(p_decisions));
end $$;

-- Does what bren.receive_message would do for each pair of arguments in turn, in one transaction.
-- Holding one message's locks while taking the next one's breaks the lock order. So a batch never
-- waits long: it undoes itself and returns null, well before Postgres would look for a deadlock.
create function bren.receive_messages(p_readings jsonb) returns jsonb
language plpgsql set search_path = '' set lock_timeout = '20ms' as $$
declare
  v_decisions bren.decision[];
begin
  begin
    v_decisions := array(
      select bren.decide_message(reading -> 0, (reading -> 1)::integer) from jsonb_array_elements(p_readings) as reading);
    if not bren.are_independent(v_decisions) then
      raise sqlstate 'BRDEP';
    end if;
    perform bren.record_decisions(v_decisions);
    return (select jsonb_agg(receipt) from unnest(v_decisions));
  exception when sqlstate 'BRDEP' then
    return (
      select jsonb_agg(bren.receive_message(reading -> 0, (reading -> 1)::integer))
      from jsonb_array_elements(p_readings) as reading);
  end;
exception when lock_not_available then
  return null;
end $$;

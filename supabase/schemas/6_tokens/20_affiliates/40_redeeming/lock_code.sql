-- Locks the budget that a code belongs to, and gives the code as it then stands. Null if there is none.
-- Wrong codes are not rate-limited: 80 bits make guessing hopeless, and a room of guests shares one address.
create function bren.lock_code(p_digest text) returns bren.code_states
language plpgsql set search_path = '' as $$
declare
  v_code_id bigint := bren.find_code(p_digest);
  v_affiliate_id uuid;
  v_code bren.code_states;
begin
  select affiliate_id into v_affiliate_id from bren.codes join bren.events on events.id = event_id
  where codes.id = v_code_id;
  if not found then
    return null;
  end if;
  perform bren.lock_budget(v_affiliate_id);
  -- Found again, since it may have been reissued while this waited for the lock.
  v_code_id := bren.find_code(p_digest);
  select * into v_code from bren.code_states where id = v_code_id;
  return v_code;
end $$;

-- Refunds all that an open event still reserves. The caller holds bren.lock_budget().
create function bren.close_event(p_event_id uuid, p_closed_as text, p_at timestamptz) returns void
language plpgsql set search_path = '' as $$
declare
  v_event bren.events;
begin
  select * into strict v_event from bren.events where id = p_event_id and closed_as is null;
  update bren.events set closed_as = p_closed_as, refunded_value = total_value - redeemed_value where id = p_event_id;
  perform bren.move_budget(
    v_event.affiliate_id, case p_closed_as when 'expired' then 'expire' else 'cancel' end,
    -v_event.reserved_value, 0, p_event_id, p_effective_at => p_at);
end $$;

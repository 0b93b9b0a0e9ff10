-- Locks an event for its owner or an admin. Anybody else is told that there is none.
create function bren.lock_event(p_event_id uuid, p_member_id bigint) returns bren.events
language plpgsql set search_path = '' as $$
declare
  v_event bren.events;
begin
  perform bren.lock_budget(affiliate_id) from bren.events join bren.affiliates on affiliates.id = affiliate_id
  where events.id = p_event_id and (member_id = p_member_id or bren.is_admin());
  if not found then
    raise insufficient_privilege using message = 'You have no such event.', hint = 'unknown_event';
  end if;
  select * into v_event from bren.events where id = p_event_id;
  return v_event;
end $$;

-- An admin who cancels somebody else's codes acts as an admin.
create function bren.log_cancellation(p_event bren.events, p_member_id bigint, p_action text, p_details jsonb)
returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.log_admin_act(
    p_member_id, p_action, p_details || jsonb_build_object('eventId', p_event.id, 'event', p_event.name))
  from bren.affiliates where id = p_event.affiliate_id and member_id <> p_member_id;
end $$;

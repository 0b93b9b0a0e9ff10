-- Refunds the unredeemed codes. An event that has already ended refunds nothing more.
create function bren.cancel_event(p_event_id uuid) returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
  v_event bren.events := bren.lock_event(p_event_id, v_member_id);
  v_result jsonb := jsonb_build_object('refunded', v_event.reserved_value::text);
begin
  if v_event.closed_as is null then
    perform bren.close_event(p_event_id, 'cancelled', bren.now());
    perform bren.log_cancellation(v_event, v_member_id, 'cancel_event', v_result);
  end if;
  return v_result;
end $$;

create function public.cancel_event(event_id uuid) returns jsonb
language sql set search_path = '' as $$ select bren.cancel_event(event_id) $$;

grant execute on function bren.cancel_event, public.cancel_event to authenticated;

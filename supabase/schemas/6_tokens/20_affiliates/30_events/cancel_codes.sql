-- Refunds those of the numbered codes that are still open, and says how many that was.
create function bren.cancel_codes(p_event_id uuid, p_numbers integer[]) returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
  v_event bren.events := bren.lock_event(p_event_id, v_member_id);
  v_count integer;
  v_refund numeric;
  v_result jsonb;
begin
  if coalesce(cardinality(p_numbers), 0) = 0
    or (1 <= all (p_numbers) and v_event.code_count >= all (p_numbers)) is not true
  then
    perform bren.reject('bad_numbers', format('Name the codes by their numbers, from 1 to %s.', v_event.code_count));
  end if;

  with cancelled as (
    update bren.codes set cancelled_at = bren.now()
    where event_id = p_event_id and number in (select unnest(p_numbers))
      and redeemed_at is null and cancelled_at is null and v_event.closed_as is null
    returning amount
  )
  select count(*), coalesce(sum(amount), 0) into v_count, v_refund from cancelled;
  v_result := jsonb_build_object('cancelled', v_count, 'refunded', v_refund::text);

  if v_count > 0 then
    update bren.events set cancelled_count = cancelled_count + v_count, refunded_value = refunded_value + v_refund
    where id = p_event_id;
    perform bren.move_budget(v_event.affiliate_id, 'cancel', -v_refund, 0, p_event_id);
    perform bren.log_cancellation(v_event, v_member_id, 'cancel_codes', v_result);
  end if;
  return v_result;
end $$;

create function public.cancel_codes(event_id uuid, numbers integer[]) returns jsonb
language sql set search_path = '' as $$ select bren.cancel_codes(event_id, numbers) $$;

grant execute on function bren.cancel_codes, public.cancel_codes to authenticated;

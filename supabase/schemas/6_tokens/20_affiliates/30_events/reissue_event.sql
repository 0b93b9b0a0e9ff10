-- Replaces each open code of an event with a new one of the same number and amount, so that no card
-- printed before works. It ends the pause that a restore made, and moves no value.
create function bren.reissue_event(p_event_id uuid) returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
  v_event bren.events := bren.lock_event(p_event_id, v_member_id);
  v_codes jsonb;
begin
  if (select blocked from bren.members where id = v_member_id) then
    raise insufficient_privilege using message = 'A blocked member cannot reissue codes.', hint = 'blocked';
  elsif v_event.closed_as is not null then
    perform bren.reject('event_ended', 'This event has ended, so it has no codes to reissue.');
  end if;

  with reissued as (
    update bren.codes set first_code = coalesce(first_code, code), code = bren.new_code()
    where event_id = p_event_id and redeemed_at is null and cancelled_at is null
    returning number, code, amount
  )
  select coalesce(jsonb_agg(jsonb_build_object('number', number, 'code', code, 'amount', amount::text) order by number),
    '[]')
  into v_codes from reissued;
  update bren.events set awaits_reissue = false where id = p_event_id;
  perform bren.log_cancellation(v_event, v_member_id,
    'reissue_event', jsonb_build_object('codes', jsonb_array_length(v_codes)));
  return jsonb_build_object('id', p_event_id, 'codes', v_codes);
end $$;

create function public.reissue_event(event_id uuid) returns jsonb
language sql set search_path = '' as $$ select bren.reissue_event(event_id) $$;

grant execute on function bren.reissue_event, public.reissue_event to authenticated;

-- Null is no cap.
create function bren.check_partner_caps(p_per_event bigint, p_per_day bigint) returns void
language plpgsql set search_path = '' as $$
begin
  if p_per_event not between 1 and 1000000000 then
    perform bren.reject('bad_cap_per_event', 'The cap for one event must be from 1 to 1,000,000,000 points.');
  elsif p_per_day not between 1 and 1000000000 then
    perform bren.reject('bad_cap_per_day', 'The cap for 24 hours must be from 1 to 1,000,000,000 points.');
  end if;
end $$;

-- The last 24 hours, and not the calendar's day, which would allow twice the cap around midnight.
create function bren.partner_points_in_a_day(p_key_id bigint) returns bigint
language sql stable set search_path = '' as $$
  select coalesce(sum(awards.amount), 0) from bren.partner_events join bren.awards on awards.id = award_id
  where key_id = p_key_id and partner_events.recorded_at > bren.now() - interval '24 hours'
$$;

-- Refuses an event whole, since awarding a part would tell the partner's user a wrong figure.
create function bren.enforce_partner_caps(p_key_id bigint, p_points integer) returns void
language plpgsql set search_path = '' as $$
declare
  v_key bren.partner_keys;
  v_left bigint;
begin
  select * into v_key from bren.partner_keys where id = p_key_id;
  if p_points > least(v_key.cap_per_event, v_key.cap_per_day) then
    perform bren.reject('over_event_cap', format(
      'amount: this event would earn %s points, and this key can award at most %s for one.',
      p_points, least(v_key.cap_per_event, v_key.cap_per_day)));
  elsif v_key.cap_per_day is null or p_points = 0 then
    return;
  end if;

  perform bren.lock_names('partner key', array[p_key_id::text]);
  v_left := greatest(0, v_key.cap_per_day - bren.partner_points_in_a_day(p_key_id));
  if p_points > v_left then
    perform bren.reject('over_daily_cap', format(
      'x-api-key: this key can award %s points in 24 hours, and has %s left. Send the event again later.',
      v_key.cap_per_day, v_left));
  end if;
end $$;

create function bren.set_partner_key_caps(p_key_id bigint, p_per_event bigint, p_per_day bigint) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
begin
  perform bren.check_partner_caps(p_per_event, p_per_day);
  update bren.partner_keys set cap_per_event = p_per_event, cap_per_day = p_per_day where id = p_key_id;
  if not found then
    perform bren.reject('unknown_key', 'There is no such key.');
  end if;
  perform bren.log_admin_act(v_admin_id, 'set_partner_key_caps',
    jsonb_build_object('key_id', p_key_id, 'cap_per_event', p_per_event, 'cap_per_day', p_per_day));
end $$;

create function public.set_partner_key_caps(key_id bigint, cap_per_event bigint default null,
  cap_per_day bigint default null)
returns void
language sql set search_path = '' as $$ select bren.set_partner_key_caps(key_id, cap_per_event, cap_per_day) $$;

grant execute on function bren.set_partner_key_caps, public.set_partner_key_caps to authenticated;

-- Locks an affiliate with its events and codes, and records each expiry and Monday up to a time,
-- oldest first. Returns how many it recorded.
--
-- Every writer starts here, and not only the jobs. A transaction's clock stops when it begins, so a
-- redemption that began just before an expiry may get this lock after the refund has been spent on
-- another event. It then finds the event closed, where its own clock would have let it pay.
create function bren.lock_budget_until(p_affiliate_id uuid, p_until timestamptz) returns integer
language plpgsql set search_path = '' as $$
declare
  v_affiliate bren.affiliates;
  v_due record;
  v_recorded integer := 0;
begin
  select * into v_affiliate from bren.affiliates where id = p_affiliate_id for no key update;
  for v_due in
    select expires_at as due_at, id as event_id, null::date as monday from bren.events
    where affiliate_id = p_affiliate_id and closed_as is null and expires_at <= p_until
    union all
    select monday at time zone time_zone, null, monday::date
    from bren.settings, generate_series((v_affiliate.week + 7)::timestamp, p_until at time zone time_zone, '7 days')
      as monday
    order by due_at, event_id
  loop
    if v_due.event_id is not null then
      perform bren.close_event(v_due.event_id, 'expired', v_due.due_at);
    else
      update bren.affiliates set week = v_due.monday where id = p_affiliate_id returning * into v_affiliate;
      perform bren.move_budget(p_affiliate_id, 'reset', 0, -v_affiliate.redeemed, p_effective_at => v_due.due_at);
    end if;
    v_recorded := v_recorded + 1;
  end loop;
  return v_recorded;
end $$;

create function bren.lock_budget(p_affiliate_id uuid) returns integer
language plpgsql set search_path = '' as $$
begin
  return bren.lock_budget_until(p_affiliate_id, bren.now());
end $$;

-- What an event earns under its rule, in exact decimals, rounded down.
create function bren.event_points(p_event text, p_amount numeric) returns integer
language plpgsql set search_path = '' as $$
declare
  v_rule bren.point_rules;
  v_points numeric;
begin
  select * into v_rule from bren.point_rules where event = p_event;
  if not found then
    perform bren.reject('unknown_event', format('event: %s has no point rule. An admin can add one.', p_event));
  elsif v_rule.points_per_unit > 0 and p_amount is null then
    perform bren.reject('amount_required', format('amount: %s earns points per unit, so it needs an amount.', p_event));
  end if;

  v_points := least(v_rule.fixed_points + floor(coalesce(p_amount, 0) * v_rule.points_per_unit), v_rule.max_points);
  if v_points > 1000000000 then
    perform bren.reject('too_many_points', 'amount: one event can earn at most 1,000,000,000 points.');
  end if;
  return v_points;
end $$;

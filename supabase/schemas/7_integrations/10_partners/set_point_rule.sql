-- Adds or replaces an event's rule. Points already awarded stay as they are.
create function bren.set_point_rule(p_event text, p_fixed_points integer, p_points_per_unit text, p_max_points integer)
returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_event text := bren.partner_label('event', p_event);
  v_fixed_points integer := coalesce(p_fixed_points, 0);
  v_rate text := coalesce(nullif(trim(p_points_per_unit), ''), '0');
begin
  if v_fixed_points not between 0 and 1000000000 then
    perform bren.reject('bad_fixed_points', 'Fixed points must be a whole number from 0 to 1,000,000,000.');
  elsif v_rate !~ '^([0-9]{1,9}|[0-9]{0,9}\.[0-9]{1,18})$' then
    perform bren.reject('bad_points_per_unit',
      'Points per unit must be a number such as 10 or 0.25, with at most 9 digits before the point and 18 after.');
  elsif v_fixed_points = 0 and v_rate::numeric = 0 then
    perform bren.reject('rule_gives_nothing', 'Give the rule fixed points, points per unit, or both.');
  elsif p_max_points not between greatest(v_fixed_points, 1) and 1000000000 then
    perform bren.reject('bad_max_points',
      'The cap must be from 1 to 1,000,000,000, and no less than the fixed points.');
  end if;

  insert into bren.point_rules (event, fixed_points, points_per_unit, max_points)
  values (v_event, v_fixed_points, trim_scale(v_rate::numeric), p_max_points)
  on conflict (event) do update
  set fixed_points = excluded.fixed_points, points_per_unit = excluded.points_per_unit,
    max_points = excluded.max_points;
  perform bren.log_admin_act(v_admin_id, 'set_point_rule', jsonb_build_object(
    'event', v_event, 'fixed_points', v_fixed_points, 'points_per_unit', v_rate, 'max_points', p_max_points));
end $$;

create function public.set_point_rule(
  event text, fixed_points integer default null, points_per_unit text default null, max_points integer default null
) returns void
language sql set search_path = '' as $$ select bren.set_point_rule(event, fixed_points, points_per_unit, max_points) $$;

grant execute on function bren.set_point_rule, public.set_point_rule to authenticated;

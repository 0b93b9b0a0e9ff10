create view public.admin_partner_keys with (security_invoker) as
select partner_keys.id, partners.name as partner, platform, last_characters, created_at, revoked_at,
  (select max(recorded_at) from bren.partner_events where key_id = partner_keys.id) as last_event_at,
  cap_per_event, cap_per_day
from bren.partner_keys
join bren.partners on partners.id = partner_id;

-- The rate is text, because a JSON number would round it.
create view public.admin_point_rules with (security_invoker) as
select id, event, fixed_points, points_per_unit::text, max_points from bren.point_rules;

grant select on public.admin_partner_keys, public.admin_point_rules to authenticated;

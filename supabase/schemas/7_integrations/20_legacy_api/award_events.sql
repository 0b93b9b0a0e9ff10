-- Awards under the legacy Bren's labels. A bonus's reason is an admin's note, and is left out.
create view bren.award_events with (security_invoker) as
select awards.id, member_id, awards.amount as points, awards.recorded_at,
  coalesce(partner_events.event, upper(source)) as event,
  coalesce(partners.platform, case source when 'bonus' then 'ADMIN' else upper(source) end) as platform,
  partner_events.amount, additional_data
from bren.awards
left join bren.partner_events on award_id = awards.id
left join bren.partners on partners.id = partner_id;

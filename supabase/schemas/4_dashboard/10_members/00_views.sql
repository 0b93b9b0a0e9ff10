create view public.admin_members with (security_invoker) as
select id, public_id, bren.member_name(id) as name, created_at, hidden, blocked,
  exists (select from bren.roles where member_id = members.id and role = 'admin') as is_admin,
  bren.points(id, 'received', 'all') as received,
  bren.points(id, 'given', 'all') as given,
  (select coalesce(jsonb_agg(jsonb_build_object(
      'platform', platform, 'externalId', external_id, 'handle', handle, 'displayName', display_name,
      'tiers', (select coalesce(jsonb_object_agg(source, tier), '{}') from bren.account_tiers
        where identity_id = identities.id)
    ) order by identities.id), '[]')
   from bren.identities where member_id = members.id) as accounts
from bren.members
where merged_into is null and (select bren.is_admin());

grant select on public.admin_members to authenticated;

create view public.admin_awards with (security_invoker) as
select id, member_id, source, amount, reason, recorded_at from bren.awards where (select bren.is_admin());

grant select on public.admin_awards to authenticated;

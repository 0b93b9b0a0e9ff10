-- A member's page, or null. The id of a member that a link absorbed gives the one that remains.
create function public.admin_member(member_id bigint) returns jsonb
language sql stable set search_path = '' as $$
  select to_jsonb(member) || jsonb_build_object('allowance', bren.allowance(id))
  from public.admin_members as member where id = (select bren.heir_of(admin_member.member_id))
$$;

grant execute on function public.admin_member to authenticated;

-- What bren.allowance reads on the admin's behalf.
grant select on bren.held_tiers, bren.verified_addresses to authenticated;
create policy "Admins read verified addresses" on bren.verified_addresses for select to authenticated
using ((select bren.is_admin()));

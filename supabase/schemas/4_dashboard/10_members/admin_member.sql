-- A member's page, or null. The id of a member that a link absorbed gives the one that remains.
create function public.admin_member(member_id bigint) returns jsonb
language sql stable set search_path = '' as $$
  select to_jsonb(member) || jsonb_build_object('allowance', bren.allowance(id))
  from public.admin_members as member where id = (select bren.survivor_of(admin_member.member_id))
$$;

grant execute on function public.admin_member to authenticated;

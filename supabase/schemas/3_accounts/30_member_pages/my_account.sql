-- Who is signed in, for the top of every page.
create function bren.my_account() returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
begin
  return (
    select jsonb_build_object(
      'memberId', id, 'profileId', public_id, 'name', bren.member_name(id),
      'hidden', hidden, 'blocked', blocked, 'isAdmin', bren.is_admin(),
      'isAffiliate', exists (select from bren.affiliates where member_id = v_member_id and week is not null))
    from bren.members where id = v_member_id);
end $$;

create function public.my_account() returns jsonb
language sql set search_path = '' as $$ select bren.my_account() $$;

grant execute on function bren.my_account, public.my_account to authenticated;

create function bren.my_linked_accounts() returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
begin
  return (
    select jsonb_agg(jsonb_build_object(
      'id', id, 'platform', platform, 'handle', handle,
      'name', case when platform in ('wallet', 'email') then external_id else display_name end,
      'current', auth_user_id is not distinct from (select bren.current_user_id())
    ) order by platform in ('wallet', 'email'), platform, linked_at, id)
    from bren.identities left join bren.sign_ins on identity_id = id
    where member_id = v_member_id);
end $$;

create function public.my_linked_accounts() returns jsonb
language sql set search_path = '' as $$ select bren.my_linked_accounts() $$;

grant execute on function bren.my_linked_accounts, public.my_linked_accounts to authenticated;

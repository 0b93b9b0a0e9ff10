-- How a member signs in, and which of those ways is an admin's now.
create function bren.member_sign_ins(p_member_id bigint) returns jsonb
language plpgsql stable security definer set search_path = '' as $$
begin
  perform bren.require_admin_to_read();
  return (
    select coalesce(jsonb_agg(jsonb_build_object(
      'id', id, 'platform', platform,
      'name', case platform when 'email' then bren.address_of(sign_ins) else external_id end,
      'isAdmin', id in (select identity_id from bren.acting_roles() where role = 'admin')
    ) order by id), '[]')
    from bren.sign_ins join bren.identities on id = identity_id where member_id = bren.survivor_of(p_member_id));
end $$;

create function public.member_sign_ins(member_id bigint) returns jsonb
language sql stable set search_path = '' as $$ select bren.member_sign_ins(member_id) $$;

grant execute on function bren.member_sign_ins, public.member_sign_ins to authenticated;

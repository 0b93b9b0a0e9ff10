-- How anyone may refer to a member, or null for one who is hidden or blocked.
create function bren.public_person(p_member_id bigint) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (
    select jsonb_build_object('name', bren.member_name(id), 'profileId', public_id)
    from bren.members where id = p_member_id and not hidden and not blocked);
end $$;

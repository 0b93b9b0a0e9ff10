-- All that a link to this member would bring along, for whoever is about to make it.
create function bren.member_summary(p_member_id bigint) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return jsonb_build_object(
    'name', bren.member_name(p_member_id),
    'points', bren.points(p_member_id, 'received', 'all'),
    'isAffiliate', exists (select from bren.affiliates where member_id = p_member_id and week is not null),
    'accounts', to_jsonb(array(
      select jsonb_build_object('platform', platform, 'handle', handle,
        'name', case when platform in ('wallet', 'email') then external_id collate "default" else display_name end)
      from bren.identities where member_id = p_member_id order by platform, linked_at, id)));
end $$;

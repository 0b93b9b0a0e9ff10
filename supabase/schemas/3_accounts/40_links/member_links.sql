-- The links that made a member what they are, newest first, and then those that were reversed.
create function bren.member_links(p_member_id bigint) returns jsonb
language plpgsql stable security definer set search_path = '' as $$
declare
  v_selves bigint[];
begin
  perform bren.require_admin_to_read();
  v_selves := bren.selves_of(bren.survivor_of(p_member_id));
  return to_jsonb(array(
    select jsonb_build_object(
      'id', id, 'route', route, 'importedAs', imported_as, 'linkedAt', linked_at, 'reversedAt', reversed_at,
      'reversibleUntil', bren.reversible_until(links), 'obstacle', bren.reversal_obstacle(links),
      'sides', jsonb_build_array(
        heir || jsonb_build_object('memberId', heir_id), absorbed || jsonb_build_object('memberId', absorbed_id)))
    from bren.links
    where heir_id = any (v_selves) or absorbed_id = any (v_selves)
    order by reversed_at is not null, id desc limit 50));
end $$;

create function public.member_links(member_id bigint) returns jsonb
language sql stable set search_path = '' as $$ select bren.member_links(member_id) $$;

grant execute on function bren.member_links, public.member_links to authenticated;

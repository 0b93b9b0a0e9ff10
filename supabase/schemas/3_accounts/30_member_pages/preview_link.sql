-- Which account a token would link, and the two members that it would join. It spends nothing.
create function bren.preview_link(p_token text) returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
begin
  perform bren.account_link_is_due(p_token);
  return (
    select jsonb_build_object(
      'platform', platform, 'handle', handle, 'name', display_name,
      'points', bren.points(member_id, 'received', 'all'), 'linked', member_id = v_member_id,
      'member', bren.member_summary(member_id), 'you', bren.member_summary(v_member_id))
    from bren.identities where id = (bren.find_link_token(p_token)).identity_id);
end $$;

create function public.preview_link(token text) returns jsonb
language sql set search_path = '' as $$ select bren.preview_link(token) $$;

grant execute on function bren.preview_link, public.preview_link to authenticated;

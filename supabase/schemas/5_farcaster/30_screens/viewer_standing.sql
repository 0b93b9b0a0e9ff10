-- A Viewer of platforms/farcaster/accounts/viewer.ts.
create function bren.viewer_standing(p_fid text) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (
    select bren.answer_question('points', identities) - 'kind' || jsonb_build_object(
      'name', bren.member_name(members.id),
      'profileId', case when not hidden and not blocked then public_id end,
      'allowance', bren.allowance(members.id),
      'tier', bren.granted_tier(members.id),
      'hasAddress', bren.has_verified_address(identities.id),
      'isBlocked', blocked,
      'channelId', (select channel_id from bren.farcaster_settings),
      'isChecked', not exists (
        select kind from bren.farcaster_check_kinds
        except select kind from bren.farcaster_checks where identity_id = identities.id and answered_at > '-infinity'))
    from bren.identities join bren.members on members.id = member_id
    where platform = 'farcaster' and external_id = p_fid);
end $$;

-- A member's accounts as anyone may see them: never an email address, or a Telegram or Slack id.
-- Of several on one platform the oldest is shown, unless p_fid asks for another.
create function bren.public_accounts(p_member_id bigint, p_fid text default null) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_farcaster record;
begin
  select external_id, handle, display_name, picture_url, verified_addresses into v_farcaster
  from bren.identities left join bren.farcaster_profiles on identity_id = identities.id
  where member_id = p_member_id and platform = 'farcaster'
  order by external_id = p_fid desc, identities.id limit 1;

  return jsonb_build_object(
    'userId', (select public_id from bren.members where id = p_member_id),
    'name', bren.member_name(p_member_id),
    'walletAddress', coalesce(
      (select external_id from bren.identities where member_id = p_member_id and platform = 'wallet'
        order by linked_at, id limit 1),
      v_farcaster.verified_addresses[1]),
    'farcaster', case when v_farcaster.external_id is not null then jsonb_build_object(
      'fid', v_farcaster.external_id, 'username', v_farcaster.handle,
      'displayName', v_farcaster.display_name, 'pictureUrl', v_farcaster.picture_url) end,
    'telegram', (
      select jsonb_build_object('username', handle, 'displayName', display_name) from bren.identities
      where member_id = p_member_id and platform = 'telegram' order by id limit 1));
end $$;

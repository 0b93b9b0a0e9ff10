-- What the legacy Bren's routes tell of one user, found by fid or else by address. Null when unknown.
create function bren.user_summary(p_fid text, p_address text) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_member_id bigint := case when p_fid is null then bren.member_at_address(p_address)
    else (select member_id from bren.identities where platform = 'farcaster' and external_id = p_fid) end;
  v_today date := bren.today();
begin
  return (
    select bren.public_accounts(members.id, p_fid) || jsonb_build_object(
      'hidden', hidden,
      'blocked', blocked,
      'tier', bren.granted_tier(members.id),
      'allowance', bren.allowance(members.id),
      'spent', (
        select coalesce(sum(points), 0) from bren.spending
        where member_id = members.id and day between bren.period_start(tipping_period, v_today) and v_today),
      'points', bren.points(members.id, 'received', 'all'),
      'invites', bren.invite_stats(members.id),
      'weekStartedAt', bren.iso_time(bren.period_start('week', v_today)::timestamp at time zone time_zone))
    from bren.members, bren.settings
    where members.id = v_member_id);
end $$;

-- The same with the rank, which costs a count.
create function bren.ranked_user_summary(p_fid text) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (
    select bren.user_summary(p_fid, null)
      || jsonb_build_object('rank', bren.ranking_row(member_id, 'tipsReceived') -> 'rank')
    from bren.identities where platform = 'farcaster' and external_id = p_fid);
end $$;

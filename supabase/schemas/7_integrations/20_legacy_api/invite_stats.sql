-- A member's invites over all their accounts. They renew each week, whatever the tipping period.
create function bren.invite_stats(p_member_id bigint) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_week date := bren.period_start('week', bren.today());
begin
  return (
    select jsonb_build_object(
      'sent', count(*),
      'left', bren.invites_left(p_member_id),
      'recentPictures', coalesce(
        (array_agg(picture_url order by invites.id desc) filter (where day >= v_week and picture_url is not null))[:3],
        '{}'))
    from bren.identities
    join bren.invites on inviter_identity_id = identities.id
    left join bren.farcaster_profiles on identity_id = invitee_identity_id
    where member_id = p_member_id);
end $$;

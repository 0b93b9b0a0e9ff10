-- Null for a member who is unknown, hidden or blocked, so that nobody can tell which. A merged
-- member's id gives the profile of the member that they became.
create function bren.member_profile(p_public_id uuid) returns jsonb
language plpgsql stable security definer set search_path = '' as $$
declare
  v_member bren.members;
begin
  select * into v_member from bren.members
  where id = (select bren.survivor_of(id) from bren.members where public_id = p_public_id);
  if v_member.id is null or v_member.hidden or v_member.blocked then
    return null;
  end if;

  return bren.public_person(v_member.id) || jsonb_build_object(
    'since', bren.iso_time(v_member.created_at),
    'standing', bren.standing(v_member.id),
    'values', (
      select coalesce(jsonb_agg(jsonb_build_object('value', value, 'points', points) order by points desc, value), '[]')
      from (
        select value, sum(points) as points from bren.board_parts
        where member_id = v_member.id and side = 'received' and period = 'all' and platform = '' and value <> ''
        group by value having sum(points) > 0) as by_value),
    'thanks', (
      select coalesce(jsonb_agg(jsonb_build_object(
        'from', bren.public_person(sender_id), 'amount', amount, 'value', value, 'platform', platform,
        'at', bren.iso_time(recorded_at)
      ) order by id desc), '[]')
      from (
        select * from bren.tips where recipient_id = v_member.id and sender_id <> v_member.id and status = 'paid'
        order by id desc limit 8
      ) as latest));
end $$;
comment on function bren.member_profile is
  'Open to anyone: profiles are public, and hold no message text, no account id and no member who has hidden.';

create function public.member_profile(profile_id uuid) returns jsonb
language sql stable set search_path = '' as $$ select bren.member_profile(profile_id) $$;

grant execute on function bren.member_profile, public.member_profile to anon, authenticated;

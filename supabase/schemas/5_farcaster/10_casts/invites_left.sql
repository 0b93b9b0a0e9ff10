-- Invites renew each week, whatever the tipping period. They are counted by the account that cast
-- them and by the one whose tier allowed them, so neither linking nor unlinking yields more.
create function bren.invites_left(p_member_id bigint) returns integer
language plpgsql stable set search_path = '' as $$
declare
  v_week date := bren.period_start('week', bren.today());
  v_accounts bigint[] := array(
    select id from bren.identities where member_id = p_member_id
    union select holder_id from bren.held_tiers where member_id = p_member_id);
begin
  return greatest(0,
    (select max(per_week) from bren.held_tiers join bren.invite_quotas using (tier)
     where member_id = p_member_id and not (select blocked from bren.members where id = p_member_id))
    - (select count(*) from bren.invites
       where day >= v_week and (inviter_identity_id = any (v_accounts) or sponsor_identity_id = any (v_accounts))));
end $$;

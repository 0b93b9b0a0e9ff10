-- A member's one allowance: the highest tier of any linked account, less this period's spending.
-- It is worked out from the calendar, so a new period starts on time whether or not cron runs.
create function bren.allowance_under(p_settings bren.settings, p_now timestamptz, p_member_id bigint) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_starts_on date := bren.period_start(p_settings.tipping_period, (p_now at time zone p_settings.time_zone)::date);
  v_ends_before date := bren.next_period_start(p_settings.tipping_period, v_starts_on);
  v_account record;
  v_total integer := 0;
  v_may_hold_tiers boolean := false;
  v_spent bigint;
begin
  for v_account in
    select (
        select allowance from bren.tiers
        where tiers.name = (select automatic_tier from bren.platforms where platforms.name = identities.platform)
          and (seen_in_approved_chat or not p_settings.approved_chats_only)),
      exists (select from bren.tier_grants where identity_id = identities.id)
        or exists (select from bren.account_roles where identity_id = identities.id)
        or exists (select from bren.verified_addresses where identity_id = identities.id) as may_hold_tiers
    from bren.identities
    where member_id = p_member_id and (allowance_bound_on is null or allowance_bound_on < v_starts_on
      or allowance_member_id = p_member_id)
  loop
    v_total := greatest(v_total, v_account.allowance);
    v_may_hold_tiers := v_may_hold_tiers or v_account.may_hold_tiers;
  end loop;
  -- Most members hold none, and this view costs more than all the rest.
  if v_may_hold_tiers then
    v_total := greatest(v_total, (select max(allowance) from bren.held_tiers where member_id = p_member_id));
  end if;

  select coalesce(sum(points), 0) into v_spent from bren.spending
  where member_id = p_member_id and day >= v_starts_on and day < v_ends_before;

  return jsonb_build_object(
    'total', v_total,
    'remaining', greatest(0, v_total - v_spent),
    'resetsAt', bren.iso_time(v_ends_before::timestamp at time zone p_settings.time_zone));
end $$;

create function bren.allowance(p_member_id bigint) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (select bren.allowance_under(settings, bren.now(), p_member_id) from bren.settings);
end $$;

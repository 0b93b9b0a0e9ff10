-- A member's one allowance: the highest tier of any linked account, less this period's spending.
-- It is worked out from the calendar, so a new period starts on time whether or not cron runs.
create function bren.allowance(p_member_id bigint) returns jsonb
language plpgsql stable set search_path = '' as $$
declare
  v_settings bren.settings;
  v_now timestamptz := bren.now();
  v_starts_on date;
  v_total integer;
  v_spent bigint;
begin
  select * into v_settings from bren.settings;
  v_starts_on := bren.period_start(v_settings.tipping_period, bren.today());

  select greatest(0, max(tiers.allowance), (select max(allowance) from bren.held_tiers where member_id = p_member_id))
  into v_total
  from bren.identities
  join bren.tiers on tiers.name = upper(identities.platform::text)
  where identities.member_id = p_member_id
    and (identities.seen_in_approved_chat or not v_settings.approved_chats_only)
    and (identities.allowance_bound_until <= v_now or identities.allowance_member_id = p_member_id);

  select coalesce(sum(points), 0) into v_spent from bren.spending
  where member_id = p_member_id and day >= v_starts_on
    and day < v_starts_on + case v_settings.tipping_period when 'week' then 7 else 1 end;

  return jsonb_build_object(
    'total', v_total,
    'remaining', greatest(0, v_total - v_spent),
    'resetsAt', bren.iso_time(bren.period_end(v_settings.tipping_period)));
end $$;

-- A member's applications and events, as bren.split_affiliates needs them.
create function bren.affiliates_of(p_member_id bigint) returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return to_jsonb(array(
    select jsonb_build_object('id', id, 'status', status, 'allocation', weekly_allocation::text,
      'events', to_jsonb(array(
      select jsonb_build_object('id', id, 'key', idempotency_key) from bren.events where affiliate_id = affiliates.id)))
    from bren.affiliates where member_id = p_member_id));
end $$;

-- Undoes bren.merge_affiliates, from each side's bren.member_state before the link. Each budget takes
-- back its own events, with what they reserve and what was redeemed from them this week.
create function bren.split_affiliates(p_survivor bigint, p_absorbed bigint, p_survivor_was jsonb, p_absorbed_was jsonb)
returns void
language plpgsql set search_path = '' as $$
declare
  v_were jsonb := jsonb_path_query_array(jsonb_build_array(p_survivor_was, p_absorbed_was),
    '$[*].affiliates[*] ? (@.status != "merged")');
  v_kept bren.affiliates;
  v_kept_was jsonb;
  v_gone_was jsonb;
  v_gone uuid;
  v_reserved numeric;
  v_redeemed numeric;
begin
  -- A code had since the link counts for both, so neither gets a second.
  insert into bren.event_guests (event_id, member_id)
  select event_id, p_absorbed from bren.event_guests
  where member_id = p_survivor and (p_absorbed_was -> 'guestAt' ? event_id::text
    or not p_survivor_was -> 'guestAt' ? event_id::text);
  delete from bren.event_guests
  where member_id = p_survivor and p_absorbed_was -> 'guestAt' ? event_id::text
    and not p_survivor_was -> 'guestAt' ? event_id::text;

  perform bren.settle_budgets(array(select id from bren.affiliates
    where member_id = p_survivor and status <> 'merged'));
  select * into v_kept from bren.affiliates where member_id = p_survivor and status <> 'merged';
  update bren.affiliates set member_id = p_absorbed
  where id in (select id from jsonb_to_recordset(p_absorbed_was -> 'affiliates') as was (id uuid));
  if jsonb_array_length(v_were) < 2 then
    return;
  end if;

  select was into v_kept_was from jsonb_array_elements(v_were) as was where was ->> 'id' = v_kept.id::text;
  select was into v_gone_was from jsonb_array_elements(v_were) as was where was ->> 'id' <> v_kept.id::text;
  v_gone := v_gone_was ->> 'id';
  if v_gone_was ->> 'status' in ('pending', 'rejected') then
    update bren.affiliates set status = v_gone_was ->> 'status' where id = v_gone;
    return;
  end if;

  -- A suspension that came after the link stays on both.
  update bren.affiliates
  set week = v_kept.week,
    status = case when v_kept.status = 'suspended' and v_kept_was ->> 'status' <> 'suspended' then 'suspended'
      else v_gone_was ->> 'status' end
  where id = v_gone;
  update bren.affiliates set weekly_allocation = (v_kept_was ->> 'allocation')::numeric
  where id = v_kept.id and weekly_allocation
    = greatest((v_kept_was ->> 'allocation')::numeric, (v_gone_was ->> 'allocation')::numeric);
  update bren.events set affiliate_id = v_gone, idempotency_key = was.key
  from jsonb_to_recordset(v_gone_was -> 'events') as was (id uuid, key text) where events.id = was.id;

  select coalesce(sum(reserved_value), 0) into v_reserved from bren.events where affiliate_id = v_gone;
  select coalesce(sum(redeemed_change), 0) into v_redeemed
  from bren.budget_journal as journal join bren.events on events.id = event_id
  where events.affiliate_id = v_gone and kind = 'redeem' and journal.week >= v_kept.week;
  perform bren.move_budget(v_kept.id, 'merge', -v_reserved, -v_redeemed);
  perform bren.move_budget(v_gone, 'merge', v_reserved, v_redeemed);
end $$;

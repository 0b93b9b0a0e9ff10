-- Grants every line of a message, or none, and writes nothing. The caller has locked the sender.
create function bren.decide_tips(
  p_settings bren.settings, p_now timestamptz, p_message_id bigint, p_platform bren.platform, p_sender_id bigint,
  p_lines bren.tip_line[], p_intent jsonb, out outcome jsonb, out tips bren.tips[]
)
language plpgsql stable set search_path = '' as $$
declare
  c_hold constant interval := '720 hours';
  v_value text := p_intent ->> 'value';
  v_allowance jsonb := bren.allowance_under(p_settings, p_now, p_sender_id);
  v_line bren.tip_line;
  v_needed bigint := 0;
  v_refusal text;
  v_is_to_self boolean := false;
  v_is_to_blocked boolean := false;
  v_tip bren.tips;
  v_told jsonb := '[]';
begin
  foreach v_line in array p_lines loop
    v_needed := v_needed + v_line.amount;
    v_refusal := least(v_refusal, v_line.refusal);
    v_is_to_self := v_is_to_self or v_line.member_id = p_sender_id;
    perform from bren.members where id = v_line.member_id and blocked;
    v_is_to_blocked := v_is_to_blocked or found;
  end loop;
  if cardinality(p_lines) > 1 then
    -- One line for each recipient. A sum past the largest allowance is refused below.
    p_lines := array(
      select (least(sum(amount), 2e9), member_id, held_for, null)::bren.tip_line
      from unnest(p_lines) with ordinality group by member_id, held_for order by min(ordinality));
  end if;
  v_refusal := case
    when v_refusal is not null then v_refusal
    when v_is_to_self then 'self_tip'
    when cardinality(p_lines) > bren.max_recipients() then 'too_many_recipients'
    when v_is_to_blocked then 'recipient_blocked'
    -- A reaction has no room for a hashtag.
    when p_settings.value_required and v_value is null and p_intent ->> 'via' = 'text' then 'value_required'
    when (v_allowance ->> 'total')::integer = 0 then 'no_allowance'
    when v_needed > (v_allowance ->> 'remaining')::integer then 'over_allowance'
  end;
  if v_refusal is not null then
    outcome := bren.refusal(v_refusal, p_sender_id) || jsonb_build_object('needed', v_needed);
    return;
  end if;

  v_tip.message_id := p_message_id;
  v_tip.platform := p_platform;
  v_tip.sender_id := p_sender_id;
  v_tip.value := v_value;
  v_tip.allowance := v_allowance ->> 'total';
  v_tip.allowance_period := p_settings.tipping_period;
  v_tip.day := p_now at time zone p_settings.time_zone;
  v_tip.recorded_at := p_now;
  foreach v_line in array p_lines loop
    v_tip.amount := v_line.amount;
    v_tip.recipient_id := v_line.member_id;
    v_tip.held_for := v_line.held_for;
    v_tip.held_until := case when v_line.held_for is not null then p_now + c_hold end;
    v_tip.status := case when v_line.held_for is null then 'paid' else 'held' end;
    tips := tips || v_tip;
    v_told := v_told || jsonb_build_object(
      'name', coalesce(v_line.held_for, bren.member_name(v_line.member_id)),
      'amount', v_line.amount, 'held', v_line.held_for is not null);
  end loop;
  outcome := jsonb_build_object(
    'kind', 'tipped', 'tips', v_told, 'value', v_value,
    'allowance', v_allowance || jsonb_build_object('remaining', (v_allowance ->> 'remaining')::integer - v_needed));
end $$;

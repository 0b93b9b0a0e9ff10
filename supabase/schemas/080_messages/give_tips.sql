-- Pays every line of a message, or none. The caller has locked the sender and the recipients.
create function bren.give_tips(
  p_message_id bigint, p_platform bren.platform, p_sender_id bigint, p_lines bren.tip_line[], p_intent jsonb
) returns jsonb
language plpgsql set search_path = '' as $$
declare
  c_max_recipients constant integer := 10;
  c_hold constant interval := '720 hours';
  v_settings bren.settings;
  v_value text := p_intent ->> 'value';
  v_allowance jsonb := bren.allowance(p_sender_id);
  v_needed bigint;
  v_refusal text;
  v_tips jsonb;
begin
  select * into v_settings from bren.settings;
  select sum(line.amount),
    case
      when min(line.refusal) is not null then min(line.refusal)
      when bool_or(line.member_id = p_sender_id) then 'self_tip'
      when count(distinct line.member_id) + count(distinct line.held_for) > c_max_recipients then 'too_many_recipients'
      when bool_or((select blocked from bren.members where id = line.member_id)) then 'recipient_blocked'
      -- A reaction has no room for a hashtag.
      when v_settings.value_required and v_value is null and p_intent ->> 'via' = 'text' then 'value_required'
      when (v_allowance ->> 'total')::integer = 0 then 'no_allowance'
      when sum(line.amount) > (v_allowance ->> 'remaining')::integer then 'over_allowance'
    end
  into v_needed, v_refusal
  from unnest(p_lines) as line;
  if v_refusal is not null then
    return bren.refusal(v_refusal, p_sender_id) || jsonb_build_object('needed', v_needed);
  end if;

  with tipped as (
    insert into bren.tips (message_id, platform, sender_id, recipient_id, held_for, held_until, amount, value, status,
      allowance, allowance_period, day)
    select p_message_id, p_platform, p_sender_id, member_id, held_for,
      case when held_for is not null then bren.now() + c_hold end,
      sum(amount), v_value, case when held_for is null then 'paid' else 'held' end,
      (v_allowance ->> 'total')::integer, v_settings.tipping_period, bren.today()
    from unnest(p_lines) with ordinality
    group by member_id, held_for
    order by min(ordinality)
    returning *
  ), entered as (
    insert into bren.ledger (kind, tip_id, giver_id, receiver_id, amount, day, platform, value)
    select 'tip', id, sender_id, recipient_id, amount, day, platform, value from tipped
  )
  select jsonb_agg(jsonb_build_object(
    'name', coalesce(held_for, bren.member_name(recipient_id)), 'amount', amount, 'held', held_for is not null
  ) order by id) into v_tips
  from tipped;

  return jsonb_build_object(
    'kind', 'tipped', 'tips', v_tips, 'value', v_value,
    'allowance', v_allowance || jsonb_build_object('remaining', (v_allowance ->> 'remaining')::integer - v_needed));
end $$;

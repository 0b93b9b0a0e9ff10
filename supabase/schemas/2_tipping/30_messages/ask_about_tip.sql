-- Asks about a doubtful tip, and returns p_message with its outcome. A question in words is stored at
-- once. One with buttons is a prompt, and its message is not stored until that is settled.
create function bren.ask_about_tip(
  p_settings bren.settings, p_message bren.messages, p_member_id bigint, p_request jsonb
) returns bren.messages
language plpgsql set search_path = '' as $$
declare
  v_intent jsonb := p_request -> 'intent';
  v_question jsonb := v_intent - 'unprompted' || '{"kind": "asked"}';
begin
  if bren.allowance(p_member_id) ->> 'total' = '0' then
    return bren.store_message(p_message, bren.refusal('no_allowance', p_member_id));
  end if;

  if (p_request ->> 'takesPresses')::boolean and p_message.platform::text = any (p_settings.button_platforms)
    -- A button cannot add the value, so it could only be refused.
    and not (p_settings.value_required and v_intent ->> 'value' is null)
  then
    p_message.outcome := v_question || jsonb_build_object('promptId', bren.open_prompt(p_message, p_request));
    return p_message;
  end if;
  return bren.store_message(p_message, v_question);
end $$;

-- Settles a question by a press of one of its buttons, once. p_press is a Press and the result a
-- PressReceipt, both in shared/messages/press.ts. A client can forge all of a press but its account.
-- p_refusal is a reason of the platform's own why this account may not tip now.
create function bren.receive_press(p_press jsonb, p_refusal text default null) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_is_no boolean := p_press ->> 'choice' = 'no';
  v_choice integer := substring(p_press ->> 'choice' from '^[0-9]{1,2}$');
  v_settings bren.settings;
  v_prompt bren.prompts;
  v_sender bren.identities;
  v_chat bren.chats;
  v_lines bren.tip_line[];
  v_message bren.messages;
  v_queued boolean;
  v_outcome jsonb;
begin
  perform bren.pin_membership();
  select * into v_prompt from bren.prompts
  where id = (p_press ->> 'promptId')::uuid and platform = (p_press ->> 'platform')::bren.platform;
  if found then
    v_chat := bren.prompt_chat(v_prompt);
    v_lines := bren.option_lines(v_prompt, v_chat, v_choice);
  end if;
  if v_prompt.id is null or (v_is_no is not true and v_lines = '{}') then
    return jsonb_build_object('outcome', jsonb_build_object('kind', 'unknown_button'), 'queued', false);
  end if;
  select * into v_sender from bren.identities where id = v_prompt.sender_identity_id;
  if v_sender.external_id is distinct from p_press ->> 'accountId' then
    return jsonb_build_object('outcome', jsonb_build_object('kind', 'not_yours'), 'queued', false);
  end if;

  -- As for a typed tip, a name that may be held is locked, and then looked for again.
  perform bren.lock_names(v_prompt.platform || ' handle',
    array(select held_for from unnest(v_lines) where held_for is not null));
  v_lines := bren.option_lines(v_prompt, v_chat, v_choice);
  perform from bren.members where id = v_sender.member_id for no key update;
  select * into v_prompt from bren.prompts where id = v_prompt.id for no key update;
  v_message := bren.prompt_message(v_prompt);
  if v_message.id is not null then
    return jsonb_build_object('outcome', bren.outcome_with_names(v_message), 'queued', false, 'repeated', true);
  end if;

  if v_prompt.expires_at <= bren.now() then
    v_queued := bren.close_prompt(v_prompt, 'expired');
  elsif v_is_no then
    v_queued := bren.close_prompt(v_prompt, 'declined');
  else
    if p_refusal is null then
      select * into v_settings from bren.settings;
      perform bren.give_tips(v_settings, v_message, v_chat, v_sender.member_id, v_lines,
        jsonb_build_object('kind', 'tip', 'via', 'text', 'value', v_prompt.request #> '{intent,value}'));
    else
      perform bren.store_message(v_message, bren.refusal(p_refusal, v_sender.member_id));
    end if;
    v_queued := bren.close_prompt(v_prompt, null, v_choice);
  end if;

  v_outcome := bren.outcome_with_names(bren.prompt_message(v_prompt));
  v_queued := (bren.queue_replies(v_chat, v_sender, jsonb_build_object(
    'silentOn', array['everything'], 'notices', coalesce(v_prompt.request -> 'notices' -> v_choice, '[]')), v_outcome)
    ->> 'queued')::boolean or v_queued;
  return jsonb_build_object('outcome', v_outcome, 'queued', v_queued);
end $$;

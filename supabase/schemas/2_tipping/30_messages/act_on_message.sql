-- Does what a message asks, and returns it with its outcome. The caller has admitted it,
-- and has locked p_undo_ids with bren.lock_and_release_tips.
create function bren.act_on_message(
  p_settings bren.settings, p_chat bren.chats, p_sender bren.identities, p_lines bren.tip_line[], p_undo_ids bigint[],
  p_request jsonb
) returns bren.messages
language plpgsql set search_path = '' as $$
declare
  v_intent jsonb := p_request -> 'intent';
  v_kind text := v_intent ->> 'kind';
  v_message bren.messages := bren.new_message(p_chat, p_sender, p_request);
  v_member bren.members;
  v_refusal text;
  v_outcome jsonb;
begin
  if v_kind = 'tip' then
    return bren.give_tips(p_settings, v_message, p_chat, p_sender.member_id, p_lines, v_intent);
  end if;

  select * into v_member from bren.members where id = p_sender.member_id;
  -- An intent has a code if the adapter has refused it already.
  v_refusal := coalesce(bren.sender_refusal(p_settings, p_chat, v_member, v_intent), v_intent ->> 'code');
  if v_refusal is not null then
    v_outcome := bren.refusal(v_refusal, v_member.id);
  elsif v_kind = 'ask' then
    return bren.ask_about_tip(p_settings, v_message, v_member.id, p_request);
  elsif v_kind = 'undo' then
    v_outcome := bren.undo_tips(v_member.id, p_undo_ids);
  else
    v_outcome := bren.answer_question(v_intent ->> 'topic', p_sender);
  end if;
  return bren.store_message(v_message, v_outcome);
end $$;

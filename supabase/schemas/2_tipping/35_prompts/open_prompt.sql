-- Keeps a question for a press, and returns its id. The caller has locked the message's key.
create function bren.open_prompt(p_message bren.messages, p_request jsonb) returns uuid
language plpgsql set search_path = '' as $$
declare
  v_id uuid;
begin
  insert into bren.prompts (platform, key, chat_id, sender_identity_id, expires_at, request)
  values (p_message.platform, p_message.key, p_message.chat_id, p_message.sender_identity_id,
    bren.now() + bren.prompt_window(),
    jsonb_build_object(
      'intent', p_request -> 'intent', 'senderId', p_request -> 'senderId', 'text', p_message.text,
      'people', array(select person - 'name' from jsonb_array_elements(p_request -> 'people') as person),
      'notices', coalesce(p_request #> '{reply,noticesByOption}', '[]')))
  returning id into v_id;
  return v_id;
end $$;

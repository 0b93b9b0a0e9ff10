-- A prompt's message: as stored once it is settled, and until then a row with no id that holds the question.
create function bren.prompt_message(p_prompt bren.prompts) returns bren.messages
language plpgsql stable set search_path = '' as $$
declare
  v_message bren.messages;
begin
  select * into v_message from bren.messages where platform = p_prompt.platform and key = p_prompt.key;
  if not found then
    v_message.platform := p_prompt.platform;
    v_message.key := p_prompt.key;
    v_message.chat_id := p_prompt.chat_id;
    v_message.sender_identity_id := p_prompt.sender_identity_id;
    v_message.text := p_prompt.request ->> 'text';
    v_message.outcome := (p_prompt.request -> 'intent') - 'unprompted'
      || jsonb_build_object('kind', 'asked', 'promptId', p_prompt.id);
  end if;
  return v_message;
end $$;

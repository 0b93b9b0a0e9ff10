-- The row for a message that has no outcome yet, and so is not stored.
create function bren.new_message(p_chat bren.chats, p_sender bren.identities, p_request jsonb) returns bren.messages
language plpgsql stable set search_path = '' as $$
declare
  v_message bren.messages;
begin
  v_message.platform := p_request ->> 'platform';
  v_message.key := p_request ->> 'key';
  v_message.chat_id := p_chat.id;
  v_message.sender_identity_id := p_sender.id;
  v_message.text := p_request ->> 'text';
  return v_message;
end $$;

-- Stores an outcome under its message's key, which the caller has locked. It must hold no names:
-- bren.outcome_with_names adds those.
create function bren.store_message(p_message bren.messages, p_outcome jsonb) returns bren.messages
language plpgsql set search_path = '' as $$
begin
  insert into bren.messages (platform, key, chat_id, sender_identity_id, text, outcome)
  values (p_message.platform, p_message.key, p_message.chat_id, p_message.sender_identity_id, p_message.text, p_outcome)
  returning * into p_message;
  return p_message;
end $$;

-- Records one message from any platform, whole and once. p_request is a MessageRequest and the
-- result a Receipt, both in shared/messages/. The steps follow the lock order of 1_core/10_base/locks.sql.
create function bren.receive_message(p_request jsonb, p_settings_version integer) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_platform bren.platform := p_request ->> 'platform';
  v_settings bren.settings;
  v_receipt jsonb;
  v_chat bren.chats;
  v_present_ids text[];
  v_lines bren.tip_line[];
  v_sender bren.identities;
  v_undo_ids bigint[];
  v_message bren.messages;
  v_has_edits boolean;
  v_outcome jsonb;
begin
  select * into v_settings from bren.settings;
  v_receipt := bren.admit_message(v_settings, p_settings_version, p_request);
  if v_receipt is not null then
    return v_receipt;
  end if;

  -- A message in no chat has nothing for an admin to approve, and nowhere to send a digest.
  if p_request ? 'chat' then
    v_chat := bren.observe_chat(v_platform, p_request -> 'chat');
  end if;
  v_present_ids := bren.people_present(v_chat, p_request);
  v_lines := bren.observe_and_resolve(v_chat, v_present_ids, p_request);
  select * into v_sender from bren.identities where platform = v_platform and external_id = p_request ->> 'senderId';
  if p_request ? 'senderRoles' then
    perform bren.observe_roles(v_chat.id, v_sender.id, p_request);
  end if;
  if p_request ? 'authoredMessageId' then
    insert into bren.message_authors (chat_id, message_id, external_id)
    values (v_chat.id, p_request ->> 'authoredMessageId', v_sender.external_id) on conflict do nothing;
  end if;

  v_undo_ids := bren.lock_and_release_tips(v_chat, v_present_ids, v_sender, v_lines, p_request);
  if p_request #>> '{intent,kind}' = 'none' then
    return jsonb_build_object('outcome', null, 'queued', false);
  end if;

  v_message := bren.act_on_message(v_settings, v_chat, v_sender, v_lines, v_undo_ids, p_request);
  v_has_edits := bren.retire_prompts(v_message, v_lines, p_request -> 'intent');
  -- A statement of its own, or it would not see the tips just written.
  v_outcome := bren.outcome_with_names(v_message);
  return jsonb_build_object('outcome', v_outcome, 'chatTitle', v_chat.title)
    || bren.queue_replies(v_chat, v_sender, p_request -> 'reply', v_outcome)
    || case when v_has_edits then '{"queued": true}'::jsonb else '{}' end;
end $$;

-- Does all that a message asks, except to write the message and its tips: the caller must pass the
-- result to bren.record_decisions. The steps follow the lock order of 1_core/10_base/locks.sql.
create function bren.decide_message(p_request jsonb, p_settings_version integer, out decision bren.decision)
language plpgsql set search_path = '' as $$
declare
  v_platform bren.platform := p_request ->> 'platform';
  v_intent jsonb := p_request -> 'intent';
  v_kind text := v_intent ->> 'kind';
  v_now timestamptz := bren.now();
  v_settings bren.settings;
  v_chat bren.chats;
  v_sender bren.identities;
  v_present_ids text[] := '{}';
  v_strangers text[];
  v_refusal text;
  v_claims bren.held_tip_claim[];
  v_line bren.tip_line;
  v_lines bren.tip_line[] := '{}';
  v_is_settled boolean := true;
  v_unknown_handles text[] := '{}';
  v_is_blocked boolean;
  v_undo_ids bigint[] := '{}';
  v_message_id bigint;
  v_tipping record;
  v_outcome jsonb;
begin
  -- The caller read the text with its cached settings. If they are stale, it must read it again.
  select * into v_settings from bren.settings;
  if v_settings.version <> p_settings_version then
    decision.receipt := jsonb_build_object('newSettings', bren.settings_json());
    return;
  end if;

  perform bren.pin_membership();
  if v_kind <> 'none' then
    perform bren.lock_names(v_platform || ' message', array[p_request ->> 'key']);
    select outcome into v_outcome from bren.messages where platform = v_platform and key = p_request ->> 'key';
    if found then
      decision.receipt := jsonb_build_object('outcome', v_outcome, 'queued', false, 'repeated', true);
      return;
    end if;
  end if;
  if (p_request ->> 'stopAtStrangers')::boolean then
    v_strangers := bren.strangers_among(v_platform, p_request -> 'people');
    if cardinality(v_strangers) > 0 then
      decision.receipt := jsonb_build_object('outcome', null, 'queued', false, 'strangers', v_strangers);
      return;
    end if;
  end if;

  -- Who and where -------------------------------------------------------------------------------
  -- A cast is in no chat, so there is nothing for an admin to approve and nowhere to send a digest.
  if p_request ? 'chat' then
    v_chat := bren.observe_chat(v_platform, p_request -> 'chat');
  end if;
  if not v_chat.is_private then
    v_present_ids := array_remove(array[p_request ->> 'senderId'], null);
    if p_request ? 'presentIds' then
      v_present_ids := v_present_ids || array(select jsonb_array_elements_text(p_request -> 'presentIds'));
    end if;
  end if;
  if v_kind = 'tip' then
    v_lines := bren.resolve_recipients(v_platform, v_chat, p_request);
  end if;
  foreach v_line in array v_lines loop
    v_is_settled := v_is_settled and v_line.member_id is not null;
    v_unknown_handles := array_remove(v_unknown_handles || v_line.held_for, null);
  end loop;
  if bren.observe_people(
    v_platform, p_request -> 'people', v_unknown_handles,
    least((p_request ->> 'sentAt')::timestamptz, v_now), v_chat.approved is true,
    v_chat, v_present_ids, p_request ->> 'senderId')
  then
    v_is_settled := false;
  end if;
  -- Somebody is new or renamed. Now that their names are locked, look again.
  if v_kind = 'tip' and not v_is_settled then
    v_lines := bren.resolve_recipients(v_platform, v_chat, p_request);
  end if;
  select * into v_sender from bren.identities where platform = v_platform and external_id = p_request ->> 'senderId';
  if p_request ? 'authoredMessageId' then
    insert into bren.message_authors (chat_id, message_id, external_id)
    values (v_chat.id, p_request ->> 'authoredMessageId', v_sender.external_id) on conflict do nothing;
  end if;

  -- Lock all that this message can move ----------------------------------------------------------
  v_claims := bren.held_tips_for(v_chat, p_request -> 'people', v_present_ids);
  if v_kind = 'undo' then
    v_undo_ids := bren.last_tips(v_sender.member_id);
  end if;
  if v_kind = 'undo' or cardinality(v_claims) > 0 then
    perform bren.lock_accounts(
      v_undo_ids || array(select tip_id from unnest(v_claims)),
      v_sender.member_id || array(select member_id from unnest(v_claims) union all select member_id from unnest(v_lines)));
  end if;
  if cardinality(v_claims) > 0 then
    perform bren.release_held_tips(v_claims);
  end if;
  if v_kind = 'none' then
    decision.receipt := jsonb_build_object('outcome', null, 'queued', false);
    return;
  elsif v_kind = 'tip' then
    select blocked into v_is_blocked from bren.members where id = v_sender.member_id for no key update;
  else
    select blocked into v_is_blocked from bren.members where id = v_sender.member_id;
  end if;

  -- Decide, and queue the reply -------------------------------------------------------------------
  v_refusal := case
    when v_intent ->> 'topic' in ('help', 'welcome') then null
    when v_settings.approved_chats_only and v_chat.approved is false and (v_kind in ('tip', 'ask') or not v_chat.is_private)
      then 'chat_not_approved'
    when v_kind = 'question' then null
    when v_sender.id is null then 'anonymous_sender'
    when v_is_blocked then 'sender_blocked'
    else v_intent ->> 'code'
  end;
  v_message_id := nextval('bren.messages_id_seq');
  if v_refusal is not null then
    v_outcome := bren.refusal(v_refusal, v_sender.member_id);
  elsif v_kind = 'tip' then
    v_tipping := bren.decide_tips(v_settings, v_now, v_message_id, v_platform, v_sender.member_id, v_lines, v_intent);
    v_outcome := v_tipping.outcome;
    decision.tips := v_tipping.tips;
    if v_chat.is_private and v_outcome @> '{"tips": [{"held": true}]}' then
      v_outcome := v_outcome || '{"inPrivate": true}';
    end if;
  elsif v_kind = 'ask' then
    v_outcome := bren.ask_about_tip(v_sender, v_intent);
  elsif v_kind = 'undo' then
    v_outcome := bren.undo_tips(v_sender.member_id, v_undo_ids);
  else
    v_outcome := bren.answer_question(v_intent ->> 'topic', v_sender);
  end if;
  decision.sender_id := v_sender.member_id;
  decision.message := (v_message_id, v_platform, p_request ->> 'key', v_chat.id, v_sender.id, p_request ->> 'text', v_outcome, v_now);

  decision.receipt := jsonb_build_object('outcome', v_outcome, 'chatTitle', v_chat.title)
    || bren.queue_replies(v_chat, v_sender, p_request -> 'reply', v_outcome);
end $$;

-- Queues what the bot says about an outcome, and gives that part of the receipt.
-- p_reply is the `reply` of a MessageRequest.
create function bren.queue_replies(p_chat bren.chats, p_sender bren.identities, p_reply jsonb, p_outcome jsonb)
returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_kind text := p_outcome ->> 'kind';
  -- No reaction can say whom a held tip waits for.
  v_is_held boolean := p_outcome @> '{"kind": "tipped", "tips": [{"held": true}]}';
  v_queued boolean := not p_reply -> 'silentOn' ? 'everything'
    and (v_is_held or not p_reply -> 'silentOn' ? coalesce(p_outcome ->> 'code', v_kind));
  v_payload jsonb := jsonb_build_object('outcome', p_outcome, 'target', p_reply -> 'target');
begin
  if v_kind = 'tipped' and not v_is_held and p_reply ? 'signKey' then
    if p_chat.is_private or p_chat.reacts_until > bren.now() then
      return '{"queued": false, "mayReact": true}';
    end if;
    perform bren.queue_answer(
      p_chat.platform::text, p_chat.external_id, p_sender.external_id,
      v_payload || '{"isSign": true}', p_reply ->> 'signKey');
    v_queued := true;
  elsif v_queued and v_kind = 'welcome' then
    perform bren.enqueue(p_chat.platform::text, p_chat.external_id, v_payload);
  elsif v_queued then
    perform bren.queue_answer(p_chat.platform::text, p_chat.external_id, p_sender.external_id, v_payload);
  end if;

  if v_kind = 'tipped' and jsonb_array_length(p_reply -> 'notices') > 0 then
    insert into bren.outbox (service, lane, asker, payload)
    select p_chat.platform, notice.lane, p_sender.external_id,
      jsonb_build_object('outcome', p_outcome, 'target', notice.target)
    from jsonb_to_recordset(p_reply -> 'notices') as notice (lane text, target jsonb);
    v_queued := true;
  end if;
  return jsonb_build_object('queued', v_queued);
end $$;

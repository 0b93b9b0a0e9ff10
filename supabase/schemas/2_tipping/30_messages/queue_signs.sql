-- Queues the sign of each recent tip whose reaction may not have arrived, unless it was queued before.
-- p_replies holds the `reply` of each tip's MessageRequest.
create function bren.queue_signs(p_platform bren.platform, p_replies jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  v_sign record;
begin
  for v_sign in
    select chats.external_id as lane, identities.external_id as asker, key,
      bren.outcome_with_names(messages) as outcome, reply -> 'target' as target
    from jsonb_array_elements(p_replies) as reply
    join bren.messages on messages.platform = p_platform and key = reply ->> 'signKey'
    join bren.chats on chats.id = chat_id
    join bren.identities on identities.id = sender_identity_id
    where messages.recorded_at + bren.answer_lifetime(outcome) > bren.now()
      and exists (select from bren.tips where message_id = messages.id and status = 'paid')
      and not exists (select from bren.tips where message_id = messages.id and held_for is not null)
    order by messages.id
  loop
    perform bren.queue_answer(
      p_platform::text, v_sign.lane, v_sign.asker,
      jsonb_build_object('outcome', v_sign.outcome, 'target', v_sign.target, 'isSign', true), v_sign.key);
  end loop;
end $$;

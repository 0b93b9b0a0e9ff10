-- Queues a notice about a chat that the bot serves, once for each key, and adds the chat's title to it.
create function bren.queue_chat_notice(p_platform bren.platform, p_chat_id text, p_key text, p_notice jsonb)
returns void
language plpgsql set search_path = '' as $$
begin
  insert into bren.outbox (service, lane, key, payload)
  select platform, external_id, p_key, jsonb_build_object('outcome', p_notice || jsonb_build_object('chatTitle', title))
  from bren.chats, bren.settings
  where platform = p_platform and external_id = p_chat_id and (approved or not approved_chats_only)
  on conflict do nothing;
end $$;

-- Where a forum can be spoken to when General is closed, if that is known.
create function bren.open_topic(p_platform bren.platform, p_chat_id text) returns integer
language sql stable set search_path = '' as $$
  select open_topic_id from bren.chats where platform = p_platform and external_id = p_chat_id
$$;

-- That topic is closed or gone too. The next one in which somebody speaks takes its place.
create function bren.forget_topic(p_platform bren.platform, p_chat_id text, p_topic_id integer) returns void
language sql set search_path = '' as $$
  update bren.chats set open_topic_id = null
  where platform = p_platform and external_id = p_chat_id and open_topic_id = p_topic_id
$$;

-- Queues again the last week's dead letters that found no topic open, in forums that now have one.
create function bren.retry_in_open_topics() returns void
language plpgsql set search_path = '' as $$
begin
  update bren.outbox set status = 'pending', attempts = 0, finished_at = null
  where id in (
    select outbox.id from bren.outbox
    join bren.chats on platform::text = service and external_id = lane
    where status = 'dead' and finished_at > bren.now() - interval '7 days'
      and strpos(last_error, 'TOPIC_CLOSED') > 0 and open_topic_id is not null
    for no key update of outbox skip locked);
end $$;

-- Writes only when something changed, so that a chat's messages do not queue on its row.
-- A null title or presence means that the message does not say.
create function bren.observe_chat(p_platform bren.platform, p_chat jsonb) returns bren.chats
language plpgsql set search_path = '' as $$
declare
  v_title text := p_chat ->> 'title';
  v_present boolean := (p_chat ->> 'botPresent')::boolean;
  v_topic_id integer := (p_chat ->> 'openTopicId')::integer;
  v_is_private boolean := (p_chat ->> 'isPrivate')::boolean;
  v_chat bren.chats;
begin
  select * into v_chat from bren.chats where platform = p_platform and external_id = p_chat ->> 'id';
  if not found or v_present <> v_chat.bot_present or (v_title is not null and v_title is distinct from v_chat.title)
    or (v_topic_id is not null and v_chat.open_topic_id is null)
    -- An import does not know which of its chats were private.
    or (v_is_private and not v_chat.is_private)
  then
    insert into bren.chats as chats (platform, external_id, title, is_private, bot_present, open_topic_id)
    values (p_platform, p_chat ->> 'id', v_title, v_is_private, coalesce(v_present, false), v_topic_id)
    on conflict (platform, external_id) do update
    set title = coalesce(v_title, chats.title), bot_present = coalesce(v_present, chats.bot_present),
      open_topic_id = coalesce(chats.open_topic_id, v_topic_id), is_private = chats.is_private or v_is_private
    returning * into v_chat;
  end if;
  return v_chat;
end $$;

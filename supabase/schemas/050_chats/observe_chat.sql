-- Writes only when something changed, so that a chat's messages do not queue on its row.
create function bren.observe_chat(p_platform bren.platform, p_chat jsonb) returns bren.chats
language plpgsql set search_path = '' as $$
declare
  v_present boolean := (p_chat ->> 'botPresent')::boolean;
  v_chat bren.chats;
begin
  select * into v_chat from bren.chats where platform = p_platform and external_id = p_chat ->> 'id';
  if not found or (v_chat.title, v_chat.bot_present) is distinct from (p_chat ->> 'title', v_present) then
    insert into bren.chats (platform, external_id, title, is_private, bot_present)
    values (p_platform, p_chat ->> 'id', p_chat ->> 'title', (p_chat ->> 'isPrivate')::boolean, v_present)
    on conflict (platform, external_id) do update set title = excluded.title, bot_present = excluded.bot_present
    returning * into v_chat;
  end if;
  return v_chat;
end $$;

-- Whom one option of a prompt would pay now. There are no lines for an option that it does not have.
create function bren.option_lines(p_prompt bren.prompts, p_chat bren.chats, p_choice integer) returns bren.tip_line[]
language plpgsql stable set search_path = '' as $$
begin
  return bren.resolve_recipients(p_prompt.platform, p_chat, p_prompt.request || jsonb_build_object(
    'intent', jsonb_build_object('awards', coalesce(p_prompt.request #> '{intent,options}' -> p_choice, '[]'))));
end $$;

-- The chat whose rules a prompt meets now. One that has moved is approved, or not, under its new id.
create function bren.prompt_chat(p_prompt bren.prompts) returns bren.chats
language sql stable set search_path = '' as $$
  select chats from bren.chats as asked_in
  join bren.chats on chats.platform = asked_in.platform
    and chats.external_id = coalesce(asked_in.moved_to, asked_in.external_id)
  where asked_in.id = p_prompt.chat_id
$$;

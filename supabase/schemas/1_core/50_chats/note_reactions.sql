-- Records whether a chat took the bot's reaction. A chat can change its mind and send no update, so
-- a yes is good for a short while only, and a no is the same as not knowing.
create function bren.note_reactions(p_platform bren.platform, p_chat_id text, p_allowed boolean) returns void
language plpgsql set search_path = '' as $$
begin
  update bren.chats set reacts_until = case when p_allowed then bren.now() + interval '10 minutes' end
  where platform = p_platform and external_id = p_chat_id and (p_allowed or reacts_until is not null);
end $$;

-- Why this member may not do this in this chat, as a refusal's code, or null if they may.
-- An anonymous sender has no member, and a cast has no chat.
create function bren.sender_refusal(p_settings bren.settings, p_chat bren.chats, p_member bren.members, p_intent jsonb)
returns text
language plpgsql immutable set search_path = '' as $$
declare
  v_kind text := p_intent ->> 'kind';
begin
  return case
    when p_intent ->> 'topic' in ('help', 'welcome') then null
    when p_settings.approved_chats_only and p_chat.approved is false
      and (v_kind in ('tip', 'ask') or not p_chat.is_private)
      then 'chat_not_approved'
    when v_kind = 'question' then null
    when p_member.id is null then 'anonymous_sender'
    when p_member.blocked then 'sender_blocked'
  end;
end $$;

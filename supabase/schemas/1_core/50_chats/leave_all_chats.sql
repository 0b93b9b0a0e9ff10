-- The bot was uninstalled. Approvals stay, and each chat comes back with its next message.
create function bren.leave_all_chats(p_platform bren.platform) returns void
language plpgsql set search_path = '' as $$
begin
  update bren.chats set bot_present = false
  where id in (select id from bren.chats where platform = p_platform and bot_present order by id for no key update);
end $$;

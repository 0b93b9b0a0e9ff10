create view public.admin_chats with (security_invoker) as
select id, platform::text, external_id, title, is_private, approved, bot_present, created_at
from bren.chats where moved_to is null;

grant select on public.admin_chats to authenticated;

create view public.admin_chat_roles with (security_invoker) as
select chat_id, external_id as role_id, name, tier,
  (select count(*) from bren.account_roles as held
    where held.chat_id = chat_roles.chat_id and chat_roles.external_id = any (held.role_ids))::integer as holders
from bren.chat_roles;

grant select on public.admin_chat_roles to authenticated;

create view public.admin_chats with (security_invoker) as
select id, platform::text, external_id, title, is_private, approved, bot_present, created_at
from bren.chats where moved_to is null;

grant select on public.admin_chats to authenticated;

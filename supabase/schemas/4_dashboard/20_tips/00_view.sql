-- For the date filter and the farming report's window.
create index on bren.tips (day);

-- Subqueries and not joins, so that they run only for the rows of a page.
create view public.admin_tips with (security_invoker) as
select id, recorded_at, day, platform::text, amount, value, status,
  sender_id, bren.member_name(sender_id) as sender_name,
  recipient_id, coalesce(bren.member_name(recipient_id), '@' || held_for) as recipient_name,
  (select text from bren.messages where id = message_id) as message,
  (select title from bren.chats where id = (select chat_id from bren.messages where id = message_id)) as chat,
  (select max(note) from bren.ledger where tip_id = tips.id) as note
from bren.tips
where (select bren.is_admin());

grant select on public.admin_tips to authenticated;

-- The accounts in which a person can be thanked, and whether anybody is still behind each.
-- A name that came with an import is no account.
create view bren.chat_accounts with (security_invoker) as
select member_id, deactivated or bren.account_kind(external_id) = 'system' as is_gone
from bren.identities
where platform not in ('wallet', 'email') and external_id not like 'name=%';

create index gone_accounts on bren.identities (member_id)
where deactivated or bren.account_kind(external_id) = 'system';

-- The members who are on no board and take up no rank. Their points stay, so they can come back.
-- A wallet or an email address keeps nobody on: it outlasts the leaving of every chat.
create view bren.off_boards with (security_invoker) as
select id as member_id from bren.members where hidden or blocked
union
select member_id from bren.chat_accounts as account
where is_gone and (select bool_and(is_gone) from bren.chat_accounts where member_id = account.member_id);

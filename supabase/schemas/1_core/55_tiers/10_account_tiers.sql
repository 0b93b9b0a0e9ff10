-- The tiers that each account has been granted, or has by a role. A role's is never stored for the
-- account, so it ends in the transaction that takes the role, its tier or the chat's approval away.
-- Nobody reports that an account has left or lost a role, so one that has been silent for 14 days has none.
create view bren.account_tiers with (security_invoker) as
select identity_id, source, tier, is_reduced from bren.tier_grants
union all
select held.identity_id, 'role ' || coalesce(roles.name, roles.external_id collate "default"), roles.tier, false
from bren.account_roles as held
join bren.chat_roles as roles on roles.chat_id = held.chat_id and roles.external_id = any (held.role_ids)
join bren.chats on chats.id = held.chat_id
where roles.tier is not null and held.seen_at > bren.now() - interval '336 hours'
  and (chats.approved or not (select approved_chats_only from bren.settings));

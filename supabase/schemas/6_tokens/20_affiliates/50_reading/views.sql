-- Amounts are text, because the Data API would send a numeric as a number that JavaScript rounds.
create view public.affiliates with (security_invoker) as
select id, organization, reason, status, decision_reason, applied_at, decided_at,
  member_id is not distinct from (select bren.current_member_id()) as is_own,
  -- A wallet's or an email's id is the address itself. The other platforms have names.
  array(
    select platform || ': ' || coalesce(
      case when platform in ('email', 'wallet') then external_id end, handle, display_name collate "C", external_id)
    from bren.identities where member_id = affiliates.member_id order by identities.id) as accounts,
  budgets.weekly_allocation::text, available::text, budgets.reserved::text, budgets.redeemed::text as redeemed_this_week
from bren.affiliates join bren.budgets on affiliate_id = id
where status <> 'merged';

create view public.events with (security_invoker) as
select id, affiliate_id, organization, name, state, starts_at, expires_at, one_per_wallet, created_at,
  code_count, redeemed_count, cancelled_count, total_value::text, redeemed_value::text,
  (case when state = 'expired' then 0 else reserved_value end)::text as reserved_value,
  (refunded_value + case when state = 'expired' then reserved_value else 0 end)::text as refunded_value,
  awaits_reissue
from bren.event_states;

create view public.codes with (security_invoker) as
select event_id, number, code, amount::text, state, redeemed_at, address::text from bren.code_states;

create view public.budget_journal with (security_invoker) as
select entry.id, entry.affiliate_id, kind, reserved_change::text, redeemed_change::text, weekly_allocation::text,
  event_id, (select name from bren.events where id = event_id) as event_name, effective_at, recorded_at
from bren.budget_journal as entry;

grant select on public.affiliates, public.events, public.codes, public.budget_journal to authenticated;

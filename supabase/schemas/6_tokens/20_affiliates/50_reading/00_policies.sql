grant select on
  bren.affiliates, bren.events, bren.codes, bren.budget_journal, bren.budgets, bren.event_states, bren.code_states
to authenticated;

create policy "Members read their own application, and admins all" on bren.affiliates for select to authenticated
using ((select bren.is_admin()) or member_id = (select bren.current_member_id()));

create policy "Affiliates read their own events, and admins all" on bren.events for select to authenticated
using (
  (select bren.is_admin())
  or affiliate_id in (select id from bren.affiliates where member_id = (select bren.current_member_id())));

create policy "Whoever can read an event reads its codes" on bren.codes for select to authenticated
using (exists (select from bren.events where events.id = event_id));

create policy "Whoever can read an affiliate reads its journal" on bren.budget_journal for select to authenticated
using (exists (select from bren.affiliates where affiliates.id = affiliate_id));

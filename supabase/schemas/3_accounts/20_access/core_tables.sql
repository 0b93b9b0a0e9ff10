-- Who may read the core tables. Nobody may write one directly, and a table not named here is closed.
grant select on bren.settings, bren.tiers, bren.platforms to anon, authenticated;
create policy "Anyone can read the settings" on bren.settings for select to anon, authenticated using (true);
create policy "Anyone can read the tiers" on bren.tiers for select to anon, authenticated using (true);
create policy "Anyone can read the platforms" on bren.platforms for select to anon, authenticated using (true);

grant select on
  bren.members, bren.identities, bren.roles, bren.sign_in_roles, bren.tips, bren.awards, bren.totals, bren.spending,
  bren.tier_grants, bren.verified_addresses, bren.held_tiers, bren.account_tiers, bren.chat_roles, bren.account_roles,
  bren.chats, bren.messages, bren.ledger, bren.outbox, bren.outbox_lanes, bren.jobs, bren.weeks,
  bren.boards, bren.board_rows, bren.board_levels, bren.board_changes
to authenticated;

create policy "Members read themselves, and admins everyone" on bren.members for select to authenticated
using ((select bren.is_admin()) or id = (select bren.current_member_id()));

create policy "Members read their own accounts, and admins all" on bren.identities for select to authenticated
using ((select bren.is_admin()) or member_id = (select bren.current_member_id()));

create policy "Members read their own roles, and admins all" on bren.sign_in_roles for select to authenticated
using (exists (select from bren.identities where id = identity_id));

create policy "Members read the tips they gave or got, and admins all" on bren.tips for select to authenticated
using ((select bren.is_admin()) or (select bren.current_member_id()) in (sender_id, recipient_id));

create policy "Members read their own awards, and admins all" on bren.awards for select to authenticated
using ((select bren.is_admin()) or member_id = (select bren.current_member_id()));

create policy "Members read their own totals, and admins all" on bren.totals for select to authenticated
using ((select bren.is_admin()) or member_id = (select bren.current_member_id()));

create policy "Members read their own spending, and admins all" on bren.spending for select to authenticated
using ((select bren.is_admin()) or member_id = (select bren.current_member_id()));

create policy "Admins read tier grants" on bren.tier_grants for select to authenticated
  using ((select bren.is_admin()));
create policy "Admins read verified addresses" on bren.verified_addresses for select to authenticated
using ((select bren.is_admin()));
create policy "Admins read chats" on bren.chats for select to authenticated using ((select bren.is_admin()));
create policy "Admins read their roles" on bren.chat_roles for select to authenticated using ((select bren.is_admin()));
create policy "Admins read who has them" on bren.account_roles for select to authenticated
using ((select bren.is_admin()));
create policy "Admins read messages" on bren.messages for select to authenticated using ((select bren.is_admin()));
create policy "Admins read the ledger" on bren.ledger for select to authenticated using ((select bren.is_admin()));
create policy "Admins read the outbox" on bren.outbox for select to authenticated using ((select bren.is_admin()));
create policy "Admins read outbox lanes" on bren.outbox_lanes for select to authenticated
  using ((select bren.is_admin()));
create policy "Admins read jobs" on bren.jobs for select to authenticated using ((select bren.is_admin()));
create policy "Admins read closed weeks" on bren.weeks for select to authenticated using ((select bren.is_admin()));
create policy "Admins read boards" on bren.boards for select to authenticated using ((select bren.is_admin()));
create policy "Admins read their rows" on bren.board_rows for select to authenticated using ((select bren.is_admin()));
create policy "Admins read their levels" on bren.board_levels for select to authenticated
  using ((select bren.is_admin()));
create policy "Admins read their changes" on bren.board_changes for select to authenticated
  using ((select bren.is_admin()));

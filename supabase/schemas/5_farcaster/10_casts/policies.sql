grant select on
  bren.farcaster_settings, bren.qualifying_holdings, bren.farcaster_feeds, bren.farcaster_checks, bren.waiting_casts
to authenticated;
create policy "Admins read Farcaster's settings" on bren.farcaster_settings for select to authenticated
  using ((select bren.is_admin()));
create policy "Admins read qualifying holdings" on bren.qualifying_holdings for select to authenticated
  using ((select bren.is_admin()));
create policy "Admins read catch-up's feeds" on bren.farcaster_feeds for select to authenticated
  using ((select bren.is_admin()));
create policy "Admins read checks" on bren.farcaster_checks for select to authenticated
  using ((select bren.is_admin()));
create policy "Admins read waiting casts" on bren.waiting_casts for select to authenticated
  using ((select bren.is_admin()));

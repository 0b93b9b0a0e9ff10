-- Views and reports run as their reader, so they need these. All are invoker functions outside the
-- Data API, and show a caller only what RLS does.
grant execute on function
  bren.member_name, bren.survivor_of, bren.today, bren.period_start, bren.is_in_this_period, bren.iso_time, bren.points,
  bren.allowance, bren.allowance_under, bren.next_period_start, bren.reject, bren.is_blank
to authenticated;

create function bren.points(p_member_id bigint, p_side bren.side, p_period bren.period) returns bigint
language plpgsql stable set search_path = '' as $$
declare
  v_starts_on date := bren.period_start(p_period, bren.today());
begin
  return coalesce((
    select points from bren.totals
    where member_id = p_member_id and side = p_side and period = p_period and starts_on = v_starts_on
      and platform = '' and value = ''), 0);
end $$;

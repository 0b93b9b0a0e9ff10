-- A member's rank on the unfiltered board, or null when they are not on it.
create function bren.member_rank(p_member_id bigint, p_side bren.side, p_period bren.period) returns bigint
language plpgsql stable set search_path = '' as $$
declare
  v_starts_on date := bren.period_start(p_period, bren.today());
  v_points bigint := bren.points(p_member_id, p_side, p_period);
begin
  if v_points <= 0 or (select hidden or blocked from bren.members where id = p_member_id) then
    return null;
  end if;
  return 1 + (
    select count(*) from bren.totals
    where side = p_side and period = p_period and starts_on = v_starts_on and platform = '' and value = ''
      and points > v_points
      and member_id not in (select id from bren.members where hidden or blocked));
end $$;

create index off_the_boards on bren.members (id) where hidden or blocked;

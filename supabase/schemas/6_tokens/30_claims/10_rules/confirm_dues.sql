-- Notes what an epoch may take, and returns what that is worth. The caller has locked the
-- distributor and pinned membership.
create function bren.confirm_dues(p_as_of timestamptz, p_rate numeric) returns numeric
language plpgsql set search_path = '' as $$
declare
  v_points numeric;
  v_granted numeric;
begin
  -- A link can leave a row behind, under a member whom the last epoch had already passed.
  delete from bren.confirmed_points where points > 0;
  with confirmed as (
    insert into bren.confirmed_points (member_id, points, wallet)
    select member_id, due, wallet from bren.unassigned_points(p_as_of, 0, (select max(id) from bren.members))
    where due > 0 and wallet is not null and not is_blocked
    returning points
  )
  select coalesce(sum(points), 0) into v_points from confirmed;

  with waiting as (
    select id, amount from bren.waiting_grants where not is_blocked and created_at <= p_as_of
  ), confirmed as (
    insert into bren.confirmed_grants (grant_id) select id from waiting
  )
  select coalesce(sum(amount), 0) into v_granted from waiting;
  return v_points * p_rate + v_granted;
end $$;

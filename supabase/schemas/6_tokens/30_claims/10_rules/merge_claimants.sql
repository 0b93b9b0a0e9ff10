-- What was assigned or confirmed follows the points, so a link makes none of them due again.
create function bren.merge_claimants(p_survivor bigint, p_absorbed bigint) returns void
language plpgsql set search_path = '' as $$
begin
  with moved as (delete from bren.claimants where member_id = p_absorbed returning *)
  insert into bren.claimants (member_id, assigned, chosen_wallet) select p_survivor, assigned, chosen_wallet from moved
  on conflict (member_id) do update
  set assigned = claimants.assigned + excluded.assigned,
    chosen_wallet = coalesce(claimants.chosen_wallet, excluded.chosen_wallet);

  with moved as (delete from bren.confirmed_points where member_id = p_absorbed returning *)
  insert into bren.confirmed_points (member_id, points, wallet) select p_survivor, points, wallet from moved
  on conflict (member_id, wallet) do update set points = confirmed_points.points + excluded.points;
end $$;

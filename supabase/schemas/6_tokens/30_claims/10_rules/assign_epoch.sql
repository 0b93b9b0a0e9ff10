-- One step of the epoch that is being assigned: the next p_limit members, or else that many grants, or
-- else the move to hashing. A step is short, since a link waits for it and tips wait for a link.
create function bren.assign_epoch(p_limit integer) returns void
language plpgsql set search_path = '' set plan_cache_mode = force_custom_plan as $$
declare
  v_epoch bren.epochs;
  v_last_id bigint;
  v_points bigint;
  v_wallets text[];
  v_amounts numeric[];
begin
  perform bren.pin_membership();
  select * into v_epoch from bren.epochs where status = 'assigning' for no key update;
  if not found then
    return;
  end if;

  select max(id) into v_last_id
  from (select id from bren.members where id > v_epoch.assigned_through order by id limit p_limit) as batch;
  if v_last_id is not null then
    with confirmed as (
      delete from bren.confirmed_points where member_id > v_epoch.assigned_through and member_id <= v_last_id
      returning *
    ), assigned as (
      insert into bren.point_assignments (epoch, member_id, wallet, points)
      select v_epoch.number, member_id, confirmed.wallet, least(due, confirmed.points)
      from bren.unassigned_points(v_epoch.as_of, v_epoch.assigned_through + 1, v_last_id) as unassigned
      join confirmed using (member_id)
      -- Whoever has changed wallet since waits for an epoch whose preview shows the new one.
      where due > 0 and unassigned.wallet = confirmed.wallet and not is_blocked
      returning *
    ), counted as (
      insert into bren.claimants (member_id, assigned) select member_id, points from assigned
      on conflict (member_id) do update set assigned = claimants.assigned + excluded.assigned
    )
    select coalesce(sum(points), 0), array_agg(wallet::text), array_agg(points * v_epoch.rate)
    into v_points, v_wallets, v_amounts from assigned;
    update bren.epochs set assigned_through = v_last_id, points = points + v_points where number = v_epoch.number;
  else
    with confirmed as (
      delete from bren.confirmed_grants
      where grant_id = any (array(select grant_id from bren.confirmed_grants order by 1 limit p_limit)) returning *
    ), taken as (
      update bren.airdrop_grants set epoch = v_epoch.number
      where id = any (array(
        select id from bren.waiting_grants where id = any (array(select grant_id from confirmed)) and not is_blocked))
      returning *
    )
    select array_agg(wallet::text), array_agg(amount) into v_wallets, v_amounts from taken;
  end if;

  if v_wallets is not null then
    perform bren.add_to_leaves(v_epoch.number, v_wallets, v_amounts);
  elsif v_last_id is not null or exists (select from bren.confirmed_grants) then
    return;
  elsif v_epoch.added > 0 then
    update bren.epochs set status = 'hashing' where number = v_epoch.number;
  else
    -- All that was previewed has been taken back since.
    delete from bren.epochs where number = v_epoch.number;
  end if;
end $$;

-- The rule of claims, for the members in a range of ids. A member's points less all that were ever
-- assigned for them, to any wallet, are either due or a debt. `recent` points wait: those that came
-- after p_as_of, and tips that could then still be undone. A caller that writes has pinned membership.
create function bren.unassigned_points(p_as_of timestamptz, p_first_id bigint, p_last_id bigint)
returns table (member_id bigint, wallet text, is_blocked boolean, due bigint, recent bigint, debt bigint)
language plpgsql stable set search_path = '' set plan_cache_mode = force_custom_plan set jit = off as $$
#variable_conflict use_column
declare
  -- Ids rise with time, so these read only the newest rows.
  v_last_tip_id bigint := coalesce((
    select id from bren.tips where recorded_at <= p_as_of - bren.undo_window() order by id desc limit 1), 0);
  v_last_award_id bigint := coalesce((select id from bren.awards where recorded_at <= p_as_of order by id desc limit 1),
    0);
  v_last_entry_id bigint := coalesce((select id from bren.ledger where recorded_at <= p_as_of order by id desc limit 1),
    0);
begin
  return query
  with parts (member_id, points, recent) as (
    select member_id, points, 0 from bren.totals
    where member_id between p_first_id and p_last_id and side = 'received'
    union all
    select member_id, -assigned, 0 from bren.claimants where member_id between p_first_id and p_last_id
    union all
    select recipient_id, 0, amount from bren.tips
    where id > v_last_tip_id and status = 'paid' and recipient_id between p_first_id and p_last_id
    union all
    -- An older tip that was held, and has found its owner since.
    select recipient_id, 0, tips.amount from bren.ledger join bren.tips on tips.id = tip_id
    where ledger.id > v_last_entry_id and kind = 'release'
      and tips.id <= v_last_tip_id and status = 'paid' and recipient_id between p_first_id and p_last_id
    union all
    select member_id, 0, amount from bren.awards
    where id > v_last_award_id and amount > 0 and member_id between p_first_id and p_last_id
  ), balances as (
    select member_id, sum(points)::bigint as balance, sum(recent)::bigint as recent
    from parts group by member_id having sum(points) <> 0
  )
  select member_id, wallet collate "default",
    member_id in (select id from bren.members where blocked and id between p_first_id and p_last_id),
    greatest(0, balance - recent), greatest(0, least(balance, recent)), greatest(0, -balance)
  from balances
  left join (select * from bren.receiving_wallets where member_id between p_first_id and p_last_id) as wallets
    using (member_id);
end $$;

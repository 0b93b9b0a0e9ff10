-- Locks these tips, then their senders and recipients along with these members. Call it once in a
-- transaction, with everything that will be written: a second call would break the lock order.
create function bren.lock_accounts(p_tip_ids bigint[], p_member_ids bigint[]) returns void
language plpgsql set search_path = '' as $$
declare
  v_member_id bigint;
begin
  if cardinality(p_tip_ids) > 0 then
    p_member_ids := p_member_ids || array(
      select unnest(array[sender_id, recipient_id])
      from (select * from bren.tips where id = any (p_tip_ids) order by id for no key update) as locked);
  end if;
  p_member_ids := array(select distinct id from unnest(p_member_ids) as id where id is not null order by 1);
  foreach v_member_id in array p_member_ids loop
    perform from bren.members where id = v_member_id for no key update;
  end loop;
  -- A plain tip locks only its sender, and then these rows of its recipients.
  insert into bren.totals (member_id, side, points, tips) select unnest(p_member_ids), 'received', 0, 0
  on conflict (member_id, side) do update set points = 0 where false;
end $$;

-- Which of two members a link keeps. The longer history stays put: it keeps its profile's address, and
-- fewer rows are rewritten.
create function bren.survivor_between(p_one bigint, p_other bigint) returns bigint
language plpgsql stable set search_path = '' as $$
begin
  return (
    select id from unnest(array[p_one, p_other]) as id
    order by bren.points(id, 'received', 'all') + bren.points(id, 'given', 'all') desc, id limit 1);
end $$;

-- Joins two members' points, spending and accounts, and returns the one that remains. The caller
-- holds bren.lock_membership(), so no tip is in flight. Every table that names a member moves here,
-- and back in bren.split_members. tests/ledger/member-references.test.ts finds one that does not.
-- Call it through bren.link_members, which logs it.
create function bren.merge_members(p_one bigint, p_other bigint) returns bigint
language plpgsql set search_path = '' as $$
declare
  v_survivor bigint;
  v_absorbed bren.members;
begin
  if p_one = p_other then
    return p_one;
  end if;

  v_survivor := bren.survivor_between(p_one, p_other);
  update bren.members set merged_into = v_survivor, merged_after_entry = (select coalesce(max(id), 0) from bren.ledger)
  where id in (p_one, p_other) and id <> v_survivor
  returning * into v_absorbed;
  update bren.members
  set hidden = hidden or v_absorbed.hidden,
    -- An import can join a blocked account to anyone, and must not shut the last admin out.
    blocked = (blocked or v_absorbed.blocked) and not (bren.is_last_admin(p_one) or bren.is_last_admin(p_other)),
    created_at = least(created_at, v_absorbed.created_at)
  where id = v_survivor;

  with moved as (delete from bren.totals where member_id = v_absorbed.id returning *)
  insert into bren.totals as totals (member_id, side, points, tips) select v_survivor, side, points, tips from moved
  on conflict (member_id, side) do update
    set points = totals.points + excluded.points, tips = totals.tips + excluded.tips;
  perform bren.move_on_boards(v_absorbed.id, v_survivor);

  with moved as (delete from bren.spending where member_id = v_absorbed.id returning *)
  insert into bren.spending as spending (member_id, day, points) select v_survivor, day, points from moved
  on conflict (member_id, day) do update set points = spending.points + excluded.points;

  update bren.identities set member_id = v_survivor where member_id = v_absorbed.id;
  update bren.identities set allowance_member_id = v_survivor where allowance_member_id = v_absorbed.id;
  update bren.tips set sender_id = v_survivor where sender_id = v_absorbed.id;
  update bren.tips set recipient_id = v_survivor where recipient_id = v_absorbed.id;
  update bren.awards set member_id = v_survivor where member_id = v_absorbed.id;
  update bren.imported_rows set member_id = v_survivor where member_id = v_absorbed.id;
  perform bren.merge_affiliates(v_survivor, v_absorbed.id);
  perform bren.merge_claimants(v_survivor, v_absorbed.id);
  return v_survivor;
end $$;

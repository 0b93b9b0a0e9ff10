-- Gives the absorbed member back their tips, awards and spending, with the tips received since on a
-- platform that is theirs alone. The caller holds bren.lock_membership().
create function bren.split_points(p_link bren.links, p_before bren.link_snapshots) returns void
language plpgsql set search_path = '' as $$
declare
  v_history jsonb := p_before.history;
  v_given bigint[] := bren.ids_in(v_history -> 'given');
  v_received bigint[] := bren.ids_in(v_history -> 'received')
    || array(select tip_id from bren.tips_since_link(p_link, p_before) where fits_absorbed);
begin
  -- Entries from before the link name the absorbed member already, so only the totals move.
  with parties (member_id, direction) as (
    values (p_link.heir_id, -1), (p_link.absorbed_id, 1)
  ), totalled as (
    insert into bren.totals as totals (member_id, side, points, tips)
    select parties.member_id, side, direction * points, direction * tips
    from jsonb_populate_recordset(null::bren.totals, v_history -> 'totals'), parties
    on conflict (member_id, side) do update
      set points = totals.points + excluded.points, tips = totals.tips + excluded.tips
  ), spent as (
    insert into bren.spending as spending (member_id, day, points)
    select parties.member_id, day, direction * points
    from jsonb_populate_recordset(null::bren.spending, v_history -> 'spending'), parties
    on conflict (member_id, day) do update set points = spending.points + excluded.points
  )
  insert into bren.board_changes (member_id, side, day, platform, value, points, tips)
  select parties.member_id, side, day, platform, value, direction * points, direction * tips
  from jsonb_populate_recordset(null::bren.board_changes, v_history -> 'boards'), parties;

  -- Later entries of these tips, such as a void, name the surviving member. Each is corrected by a pair.
  insert into bren.ledger (kind, tip_id, giver_id, receiver_id, amount, day, platform, value)
  select 'move', tip_id, case when is_given then party.member_id end, case when not is_given then party.member_id end,
    direction * amount, day, platform, value
  from (select unnest(v_given), true union all select unnest(v_received), false) as theirs (tip_id, is_given)
  join bren.ledger using (tip_id)
  cross join (values (p_link.heir_id, -1), (p_link.absorbed_id, 1)) as party (member_id, direction)
  where ledger.id > p_before.after_entry and case when is_given then giver_id else receiver_id end = p_link.heir_id
  order by ledger.id, direction;

  update bren.tips set sender_id = p_link.absorbed_id where id = any (v_given);
  update bren.tips set recipient_id = p_link.absorbed_id where id = any (v_received);
  update bren.awards set member_id = p_link.absorbed_id where id = any (bren.ids_in(v_history -> 'awards'));
end $$;

-- A move only shifts points between members: each tip's must cancel out, on both sides.
create function bren.audit_moves() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  select format('the moves of tip %s', tip_id), '0 points in all', sum(amount) || ' points in all'
  from bren.ledger where kind = 'move' group by tip_id, giver_id is null having sum(amount) <> 0;
$$;

-- Marks the epoch under way as abandoned, and makes its points and grants due again. The caller has
-- locked the distributor, and knows that its root can never reach the chain.
create function bren.undo_epoch(p_number integer) returns void
language plpgsql set search_path = '' set jit = off as $$
begin
  update bren.claimants set assigned = assigned - returned.points
  from (
    select case when merged_into is null then member_id else bren.survivor_of(member_id) end as survivor_id,
      sum(points) as points
    from bren.point_assignments join bren.members on id = member_id where epoch = p_number group by 1
  ) as returned
  where member_id = survivor_id;
  update bren.airdrop_grants set epoch = null where epoch = p_number;
  delete from bren.confirmed_points where points > 0;
  delete from bren.confirmed_grants where grant_id > 0;
  delete from bren.tree_pages where epoch = p_number;
  delete from bren.leaves where epoch = p_number;
  update bren.epochs set status = 'abandoned', root = null where number = p_number;
  delete from bren.leaf_places where place >= (select coalesce(max(wallets), 0) from bren.epochs
    where status <> 'abandoned');
end $$;

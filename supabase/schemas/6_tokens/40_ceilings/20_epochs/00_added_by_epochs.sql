-- What counts towards the epochs' ceiling: the epoch under way, and those that reached the chain in
-- the last 7 days. A revoked one counts, because the next tree pays the same amounts.
create function bren.added_by_epochs() returns numeric
language sql stable set search_path = '' as $$
  select coalesce(sum(added), 0) from bren.epochs
  where status <> 'abandoned' and (published_at is null or published_at > bren.now() - interval '168 hours')
$$;

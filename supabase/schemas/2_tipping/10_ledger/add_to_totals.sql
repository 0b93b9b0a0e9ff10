-- Totals move with the entries, in the same statement. The writer holds the givers' locks. What a
-- member has received is locked here, late and in order, so that tips to one member barely queue.
create function bren.add_to_totals() returns trigger
language plpgsql set search_path = '' as $$
begin
  with moves as (
    select giver_id as member_id, bren.side 'given' as side, day, platform, value, amount, sign(amount)::integer as tips
    from entries where giver_id is not null
    union all
    select receiver_id, 'received', day, platform, value, amount,
      case when tip_id is null then 0 else sign(amount) end::integer
    from entries where receiver_id is not null
  ), for_the_boards as (
    insert into bren.board_changes (member_id, side, day, platform, value, points, tips)
    select member_id, side, day, coalesce(platform::text, ''), coalesce(value, ''), amount, tips from moves
  ), spent as (
    insert into bren.spending as spending (member_id, day, points)
    select giver_id, day, sum(amount) from entries where giver_id is not null group by 1, 2
    on conflict (member_id, day) do update set points = spending.points + excluded.points
  )
  insert into bren.totals as totals (member_id, side, points, tips)
  select member_id, side, sum(amount), sum(tips) from moves group by 1, 2 order by 1, 2
  on conflict (member_id, side) do update
    set points = totals.points + excluded.points, tips = totals.tips + excluded.tips;
  return null;
end $$;

create trigger add_to_totals after insert on bren.ledger
referencing new table as entries for each statement execute function bren.add_to_totals();

-- Totals move with the entries, in the same statement. The writer holds the members' locks.
create function bren.add_to_totals() returns trigger
language plpgsql set search_path = '' as $$
begin
  insert into bren.totals as totals (member_id, side, period, starts_on, platform, value, points, tips)
  select party.member_id, party.side, span.period, span.starts_on, platform.name, value.name,
    sum(entries.amount), sum(case when entries.tip_id is null then 0 else sign(entries.amount) end)
  from entries
  cross join lateral (
    values (entries.giver_id, bren.side 'given'), (entries.receiver_id, 'received')
  ) as party (member_id, side)
  cross join lateral (
    values (bren.period 'week', bren.period_start('week', entries.day)),
      ('month', bren.period_start('month', entries.day)),
      ('all', bren.period_start('all', entries.day))
  ) as span (period, starts_on)
  cross join lateral (values (''), (entries.platform::text)) as platform (name)
  cross join lateral (values (''), (entries.value)) as value (name)
  where party.member_id is not null and platform.name is not null and value.name is not null
  group by 1, 2, 3, 4, 5, 6
  on conflict (member_id, side, period, starts_on, platform, value)
  do update set points = totals.points + excluded.points, tips = totals.tips + excluded.tips;

  insert into bren.spending as spending (member_id, day, points)
  select giver_id, day, sum(amount) from entries where giver_id is not null group by 1, 2
  on conflict (member_id, day) do update set points = spending.points + excluded.points;
  return null;
end $$;

create trigger add_to_totals after insert on bren.ledger
referencing new table as entries for each statement execute function bren.add_to_totals();

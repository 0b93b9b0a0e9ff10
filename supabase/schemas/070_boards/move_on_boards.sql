-- Moves one member's places to another, before a link rewrites their tips and awards. It only
-- queues changes, so a link never waits for a fold.
create function bren.move_on_boards(p_from bigint, p_to bigint) returns void
language plpgsql set search_path = '' as $$
begin
  insert into bren.board_changes (member_id, side, day, platform, value, points, tips)
  select party.member_id, side, day, platform, coalesce(value, ''), direction * sum(amount), direction * sum(tips)
  from (
    select bren.side 'given' as side, day, platform::text, value, amount, 1 as tips
    from bren.tips where sender_id = p_from and status in ('paid', 'held')
    union all
    select 'received', day, platform::text, value, amount, 1 from bren.tips where recipient_id = p_from and status = 'paid'
    union all
    select 'received', day, coalesce(platform::text, ''), value, ledger.amount, 0
    from bren.awards join bren.ledger on award_id = awards.id where member_id = p_from
  ) as history
  cross join (values (p_from, -1), (p_to, 1)) as party (member_id, direction)
  group by party.member_id, direction, side, day, platform, value;
end $$;

-- All that a member's tips and awards have put on the boards.
create function bren.places_on_boards(p_member_id bigint) returns setof bren.board_changes
language plpgsql stable set search_path = '' as $$
begin
  return query
  select p_member_id, side, day, platform collate "C", coalesce(value, '') collate "C", sum(amount), sum(tips)::integer
  from (
    select bren.side 'given' as side, day, platform::text, value, amount, 1 as tips
    from bren.tips where sender_id = p_member_id and status in ('paid', 'held')
    union all
    select 'received', day, platform::text, value, amount, 1 from bren.tips
    where recipient_id = p_member_id and status = 'paid'
    union all
    select 'received', day, coalesce(platform::text, ''), value, ledger.amount, 0
    from bren.awards join bren.ledger on award_id = awards.id where member_id = p_member_id
  ) as history
  group by side, day, history.platform, history.value;
end $$;

-- Moves one member's places to another, before a link rewrites their tips and awards. It only
-- queues changes, so a link never waits for a roll-up.
create function bren.move_on_boards(p_from bigint, p_to bigint) returns void
language plpgsql set search_path = '' as $$
begin
  insert into bren.board_changes (member_id, side, day, platform, value, points, tips)
  select party.member_id, side, day, platform, value, direction * points, direction * tips
  from bren.places_on_boards(p_from) cross join (values (p_from, -1), (p_to, 1)) as party (member_id, direction);
end $$;

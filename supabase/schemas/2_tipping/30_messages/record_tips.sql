-- Writes the tips that bren.give_tips has allowed, and their entries. It is one statement, so the
-- recipients' totals are locked in order. Left to choose, Postgres would plan it afresh for every message.
create function bren.record_tips(
  p_settings bren.settings, p_message bren.messages, p_sender_id bigint, p_lines bren.tip_line[], p_value text,
  p_allowance integer
) returns void
language plpgsql set search_path = '' set plan_cache_mode = force_generic_plan as $$
declare
  c_hold constant interval := '720 hours';
begin
  with given as (
    insert into bren.tips (message_id, platform, sender_id, recipient_id, held_for, held_until, amount, value, status,
      allowance, allowance_period, day, recorded_at)
    select p_message.id, p_message.platform, p_sender_id, member_id, held_for,
      case when held_for is not null then p_message.recorded_at + c_hold end,
      amount, p_value, case when held_for is null then 'paid' else 'held' end,
      p_allowance, p_settings.tipping_period, p_message.recorded_at at time zone p_settings.time_zone,
      p_message.recorded_at
    from unnest(p_lines)
    returning *
  )
  insert into bren.ledger (kind, tip_id, giver_id, receiver_id, amount, day, platform, value, recorded_at)
  select 'tip', id, sender_id, recipient_id, amount, day, platform, value, recorded_at from given;
end $$;

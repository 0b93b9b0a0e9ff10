-- Stores each outcome under its message's key, with its tips and their entries. It is one statement,
-- so the recipients' totals are locked last and in order. Left to choose, Postgres would plan it afresh
-- for every lone message.
create function bren.record_decisions(p_decisions bren.decision[]) returns void
language plpgsql set search_path = '' set plan_cache_mode = force_generic_plan as $$
begin
  with stored as (
    insert into bren.messages select (message).* from unnest(p_decisions) where (message).id is not null
  ), given as (
    insert into bren.tips (message_id, platform, sender_id, recipient_id, held_for, held_until, amount, value, status,
      allowance, allowance_period, day, recorded_at)
    select message_id, platform, tip.sender_id, recipient_id, held_for, held_until, amount, value, status,
      allowance, allowance_period, day, recorded_at
    from unnest(p_decisions) as decision, unnest(decision.tips) as tip
    returning *
  )
  insert into bren.ledger (kind, tip_id, giver_id, receiver_id, amount, day, platform, value, recorded_at)
  select 'tip', id, sender_id, recipient_id, amount, day, platform, value, recorded_at from given;
end $$;

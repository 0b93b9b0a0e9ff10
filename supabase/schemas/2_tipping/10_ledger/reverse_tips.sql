-- Takes back those of these tips that still stand, and returns how many points that was.
-- The caller has locked them with bren.lock_accounts.
create function bren.reverse_tips(p_tip_ids bigint[], p_status text, p_note text) returns bigint
language plpgsql set search_path = '' as $$
declare
  v_points bigint;
begin
  with reversed as (
    update bren.tips set status = p_status where id = any (p_tip_ids) and status in ('paid', 'held') returning *
  ), entered as (
    insert into bren.ledger (kind, tip_id, giver_id, receiver_id, amount, day, platform, value, note)
    select 'reversal', id, sender_id, recipient_id, -amount, day, platform, value, p_note from reversed
    returning amount
  )
  select coalesce(-sum(amount), 0) into v_points from entered;
  return v_points;
end $$;

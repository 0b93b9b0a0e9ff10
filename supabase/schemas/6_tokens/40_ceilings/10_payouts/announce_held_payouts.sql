-- Tells admins of each reason why payouts are held: at once, and daily for as long as it lasts.
-- Returns how many are held.
create function bren.announce_held_payouts() returns bigint
language plpgsql set search_path = '' as $$
declare
  v_hold record;
  v_held bigint := 0;
begin
  for v_hold in select * from bren.held_payouts() loop
    v_held := v_held + v_hold.waiting;
    insert into bren.hold_notices (problem, told_at) values (v_hold.problem, bren.now())
    on conflict (problem) do update set told_at = excluded.told_at
    where hold_notices.told_at <= excluded.told_at - interval '24 hours';
    continue when not found;
    perform bren.tell_admins(jsonb_build_object(
      'kind', 'payouts_delayed', 'problem', v_hold.problem, 'waiting', v_hold.waiting, 'faucet', null));
  end loop;
  return v_held;
end $$;

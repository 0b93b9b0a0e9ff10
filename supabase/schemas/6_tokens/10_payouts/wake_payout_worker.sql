-- Calls the worker unless one is sending or has just been called, so a crowd causes one request.
-- It never waits for a lock and never fails its caller. A worker looks once more after releasing
-- its lease, and cron finds whatever is still missed.
create function bren.wake_payout_worker() returns void
language plpgsql set search_path = '' as $$
begin
  perform from bren.faucet where busy_until <= bren.now() for update skip locked;
  if not found then
    return;
  end if;
  update bren.faucet set lease = null, busy_until = bren.now() + interval '5 seconds' where is_the_only_row;
  begin
    perform bren.call_worker();
  exception when others then
    raise warning 'Payouts wait for cron: %', sqlerrm;
  end;
end $$;

-- Calls the worker if any lane is ready, or will be before the next run. Returns how many are,
-- counting the payouts as one.
create function bren.wake_worker() returns bigint
language plpgsql set search_path = '' as $$
declare
  v_lanes bigint;
begin
  perform bren.retry_in_open_topics();
  perform bren.expire_answers();
  v_lanes := bren.payout_worker_has_work()::integer
    + (select count(*) from bren.waiting_lanes where ready_at <= bren.now() + interval '45 seconds');
  if v_lanes > 0 then
    perform bren.call_worker();
  end if;
  return v_lanes;
end $$;

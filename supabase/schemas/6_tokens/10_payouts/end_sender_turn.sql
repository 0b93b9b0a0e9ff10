-- Releases the payout worker's lease, and calls a fresh worker if work has come since the queue was p_queue_length
-- long. Null asks for one in any case.
create function bren.end_sender_turn(p_lease uuid, p_queue_length bigint) returns void
language plpgsql set search_path = '' as $$
begin
  update bren.faucet set lease = null, busy_until = '-infinity' where lease = p_lease;
  if p_queue_length is distinct from (select count(*) from bren.payouts where status = 'queued')
    or exists (select from bren.token_proposal where refusal is null)
    -- An older offer has been seen, and waits for the node or for confirmations. Cron comes back to it.
    or exists (select from bren.payouts
      where offered_hash is not null and offered_at > bren.now() - interval '5 seconds')
  then
    perform bren.wake_payout_worker();
  end if;
end $$;

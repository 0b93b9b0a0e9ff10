-- Waits for any payout or root whose signature is being recorded. The next one sees the caller's change.
create function bren.lock_signing() returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.lock_payouts();
  perform from bren.distributor for update;
end $$;

-- Whatever changes a payout after it is queued goes one at a time. Queueing never takes this.
create function bren.lock_payouts() returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.lock_names('payouts', '{all}');
end $$;

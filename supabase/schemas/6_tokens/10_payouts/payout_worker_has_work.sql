create function bren.payout_worker_has_work() returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return exists (select from bren.payouts where status in ('queued', 'sending'))
    or exists (select from bren.payouts where offered_hash is not null)
    or exists (select from bren.token_proposal where refusal is null)
    or exists (
      select from bren.token, bren.faucet where read_at is null or read_at < bren.now() - interval '15 minutes');
end $$;

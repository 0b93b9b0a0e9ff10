-- Has the worker read the faucet now, as after a refill, and send what it then can.
create function bren.check_faucet() returns void
language plpgsql security definer set search_path = '' as $$
begin
  perform bren.require_admin();
  perform bren.wake_payout_worker();
end $$;

create function public.check_faucet() returns void
language sql set search_path = '' as $$ select bren.check_faucet() $$;

grant execute on function bren.check_faucet, public.check_faucet to authenticated;

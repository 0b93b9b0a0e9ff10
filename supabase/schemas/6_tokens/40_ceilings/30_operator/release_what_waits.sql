-- After the operator has changed a bound: the workers look again, and admins hear afresh of what still waits.
create function bren.release_what_waits() returns void
language plpgsql set search_path = '' as $$
begin
  delete from bren.hold_notices where told_at is not null;
  perform bren.wake_payout_worker();
  if exists (select from bren.epochs where status = 'sending') then
    perform bren.wake_claims_worker();
  end if;
end $$;

-- Only tidies: an answer past its time is neither sent nor counted as waiting, whatever its status.
create function bren.expire_answers() returns void
language plpgsql set search_path = '' as $$
declare
  v_now timestamptz := bren.now();
begin
  update bren.outbox set status = 'expired', finished_at = v_now
  where id in (
    select id from bren.outbox where status = 'pending' and expires_at <= v_now for no key update skip locked);
end $$;

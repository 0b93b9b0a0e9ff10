-- Fails each {id, error} that the token refused in a trial run. Nothing was signed for them.
create function bren.refuse_payouts(p_refusals jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.lock_payouts();
  update bren.payouts set status = 'failed', finished_at = bren.now(), last_error = refusal.error
  from jsonb_to_recordset(p_refusals) as refusal (id bigint, error text)
  where payouts.id = refusal.id and status = 'queued';
end $$;

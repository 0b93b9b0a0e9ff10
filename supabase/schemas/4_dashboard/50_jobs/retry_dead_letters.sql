-- Queues a service's dead letters again, or one of them, and returns how many that was.
create function bren.retry_dead_letters(p_service text, p_outbox_id bigint) returns integer
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_count integer;
begin
  update bren.outbox set status = 'pending', attempts = 0, finished_at = null
  where id in (
    select id from bren.outbox
    where status = 'dead' and service = p_service and (p_outbox_id is null or id = p_outbox_id)
    order by id for no key update);
  get diagnostics v_count = row_count;
  if v_count = 0 then
    perform bren.reject('nothing_to_retry', 'There is no such dead letter. It may have been retried already.');
  end if;

  perform bren.log_admin_act(v_admin_id, 'retry_dead_letters',
    jsonb_build_object('service', p_service, 'outbox_id', p_outbox_id, 'count', v_count));
  return v_count;
end $$;

create function public.retry_dead_letters(service text, outbox_id bigint default null) returns integer
language sql set search_path = '' as $$ select bren.retry_dead_letters(service, outbox_id) $$;

grant execute on function bren.retry_dead_letters, public.retry_dead_letters to authenticated;

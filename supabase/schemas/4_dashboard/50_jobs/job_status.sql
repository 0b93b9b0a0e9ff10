-- A definer, because only a job's owner can read cron's log.
create function bren.job_status() returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_failures jsonb;
begin
  perform bren.require_admin();
  if to_regclass('cron.job_run_details') is not null then
    select jsonb_object_agg(command, jsonb_build_object('at', bren.iso_time(at), 'message', return_message))
    into v_failures
    from (
      select distinct on (command) command, coalesce(start_time, end_time) as at, return_message
      from cron.job_run_details where status = 'failed' order by command, runid desc
    ) as latest;
  end if;

  return (
    select jsonb_agg(jsonb_build_object(
      'name', name, 'purpose', purpose, 'schedule', schedule,
      'lastRunAt', bren.iso_time(last_run_at), 'lastAffected', last_affected,
      'overdue', name in (select bren.overdue_jobs()),
      'failing', coalesce((failure ->> 'at')::timestamptz > coalesce(last_run_at, '-infinity'), false),
      'lastFailure', failure) order by name)
    from bren.jobs, lateral (select v_failures -> format('select bren.run_job(%L)', name) as failure) as log);
end $$;

create function public.job_status() returns jsonb
language sql set search_path = '' as $$ select bren.job_status() $$;

grant execute on function bren.job_status, public.job_status to authenticated;

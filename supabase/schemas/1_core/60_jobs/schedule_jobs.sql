-- Makes pg_cron's jobs match bren.jobs. A migration that changes that table calls this again.
create function bren.schedule_jobs() returns void
language plpgsql set search_path = '' as $$
declare
  v_hosted boolean := exists (select from pg_catalog.pg_roles where rolname = 'supabase_admin');
begin
  if not exists (select from pg_catalog.pg_available_extensions where name = 'pg_cron') then
    if v_hosted then
      raise exception 'pg_cron is not available, so the jobs in bren.jobs cannot be scheduled';
    end if;
    raise notice 'pg_cron is not available: something else must call bren.run_job for each row of bren.jobs';
    return;
  end if;

  create extension if not exists pg_cron with schema pg_catalog;
  if v_hosted then
    create extension if not exists pg_net with schema extensions;
  end if;
  perform cron.unschedule(jobid) from cron.job
  where starts_with(jobname, 'bren_') and jobname not in (select 'bren_' || name from bren.jobs);
  perform cron.schedule('bren_' || name, schedule, format('select bren.run_job(%L)', name)) from bren.jobs;
end $$;

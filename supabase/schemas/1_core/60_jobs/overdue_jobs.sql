-- A job that has never run is late only once the community is older than the job's interval.
create function bren.overdue_jobs() returns setof text
language sql stable set search_path = '' as $$
  select name from bren.jobs
  where coalesce(last_run_at, (select created_at from bren.members order by id limit 1)) + overdue_after < bren.now()
$$;

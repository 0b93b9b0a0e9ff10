-- Runs a declared job. A failure is left to reach cron's log, and last_run_at stays behind.
create function bren.run_job(p_name text) returns bigint
language plpgsql set search_path = '' as $$
declare
  v_affected bigint;
begin
  perform from bren.jobs where name = p_name for update;
  if not found then
    perform bren.reject('unknown_job', format('There is no job called "%s".', p_name));
  end if;
  execute format('select bren.%I()', p_name) into v_affected;
  update bren.jobs set last_run_at = bren.now(), last_affected = v_affected where name = p_name;
  return v_affected;
end $$;

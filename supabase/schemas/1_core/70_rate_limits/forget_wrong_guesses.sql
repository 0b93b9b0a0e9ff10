-- The job keeps its released name. It deletes the counts of every rate limit.
create function bren.forget_wrong_guesses() returns bigint
language plpgsql set search_path = '' as $$
declare
  v_deleted bigint;
begin
  delete from bren.rate_limits where key in (
    select key from bren.rate_limits where resets_at <= bren.now() for update skip locked);
  get diagnostics v_deleted = row_count;
  return v_deleted;
end $$;

insert into bren.jobs (name, schedule, overdue_after, purpose) values
  ('forget_wrong_guesses', '37 * * * *', '3 hours',
    'Delete the expired counts of rate limits, with their network addresses');

-- Each signed press, kept for well beyond the minutes in which its signature is accepted.
create table bren.presses (
  digest text collate "C" primary key,
  recorded_at timestamptz not null default bren.now()
);
alter table bren.presses enable row level security;

-- Says whether this is the first time that a press has been seen, at any address.
create function bren.record_press(p_digest text) returns boolean
language plpgsql set search_path = '' as $$
begin
  insert into bren.presses (digest) values (p_digest) on conflict do nothing;
  return found;
end $$;

insert into bren.jobs (name, schedule, overdue_after, purpose) values
  ('forget_presses', '47 * * * *', '3 hours', 'Delete presses of screens that are too old to be replayed');

create function bren.forget_presses() returns bigint
language plpgsql set search_path = '' as $$
declare
  v_deleted bigint;
begin
  delete from bren.presses where recorded_at < bren.now() - interval '1 day';
  get diagnostics v_deleted = row_count;
  return v_deleted;
end $$;

create view bren.found_names with (security_invoker) as
select waiting.name, owner.external_id
from bren.waiting_names as waiting
join bren.proved_handles as owner on owner.handle = waiting.name
where waiting.platform = 'telegram' and waiting.handle is null and not bren.is_contested(waiting.name);

-- When an account that is already a member shows a waiting name, two members must be joined. A
-- message cannot do that, because it holds membership still.
create function bren.settle_imported_names() returns bigint
language plpgsql set search_path = '' as $$
begin
  if not exists (select from bren.found_names) then
    return 0;
  end if;
  perform bren.lock_membership();
  return (select count(bren.settle_name('telegram', name, external_id, 'imported_name')) from bren.found_names);
end $$;

insert into bren.jobs (name, schedule, overdue_after, purpose) values
  ('settle_imported_names', '* * * * *', '10 minutes',
    'Give imported points to members who have been seen with their old name');

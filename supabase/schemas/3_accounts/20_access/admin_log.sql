create table bren.admin_log (
  id bigint primary key generated always as identity,
  admin_id bigint not null references bren.members,
  action text not null,
  details jsonb not null,
  recorded_at timestamptz not null default bren.now()
);
create index on bren.admin_log (admin_id);
alter table bren.admin_log enable row level security;
create trigger append_only before update or delete or truncate on bren.admin_log
for each statement execute function bren.forbid_change();

grant select on bren.admin_log to authenticated;
create policy "Admins read the audit log" on bren.admin_log for select to authenticated using ((select bren.is_admin()));

-- Every admin's function that changes something calls this, in the same transaction.
create function bren.log_admin_act(p_admin_id bigint, p_action text, p_details jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  insert into bren.admin_log (admin_id, action, details) values (p_admin_id, p_action, p_details);
end $$;

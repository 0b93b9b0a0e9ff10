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
create policy "Admins read the audit log" on bren.admin_log for select to authenticated
  using ((select bren.is_admin()));

-- Every admin's function that changes something calls this, in the same transaction.
create function bren.log_admin_act(p_admin_id bigint, p_action text, p_details jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  insert into bren.admin_log (admin_id, action, details) values (p_admin_id, p_action, p_details);
end $$;

-- For the audit log, which keeps the name that the member had at the time.
create function bren.member_details(p_member_id bigint) returns jsonb
language sql stable set search_path = '' as $$
  select jsonb_build_object('member_id', p_member_id, 'member', bren.member_name(p_member_id))
$$;

-- The reason that an admin typed for an act, trimmed.
create function bren.checked_reason(p_reason text) returns text
language plpgsql set search_path = '' as $$
declare
  v_reason text := regexp_replace(coalesce(p_reason, ''), '^\s+|\s+$', '', 'g');
begin
  if length(v_reason) not between 1 and 500 then
    perform bren.reject('bad_reason', 'Give a reason, of at most 500 characters.');
  end if;
  return v_reason;
end $$;

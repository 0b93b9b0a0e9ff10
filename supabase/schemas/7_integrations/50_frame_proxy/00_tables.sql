-- The only hosts that the proxy fetches from. "*.example.org" stands for every name below example.org.
create table bren.frame_hosts (
  id bigint primary key generated always as identity,
  host text collate "C" not null unique,
  allowed_at timestamptz not null default bren.now()
);
alter table bren.frame_hosts enable row level security;

create view public.admin_frame_hosts with (security_invoker) as
select id, host, allowed_at from bren.frame_hosts;

grant select on bren.frame_hosts, public.admin_frame_hosts to authenticated;
create policy "Admins read frame hosts" on bren.frame_hosts for select to authenticated
  using ((select bren.is_admin()));

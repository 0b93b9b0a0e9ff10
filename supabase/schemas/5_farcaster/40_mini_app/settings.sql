create function bren.mini_app_setup() returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return (
    select jsonb_build_object('accountAssociation', account_association, 'notificationHosts', notification_hosts)
    from bren.mini_app_settings);
end $$;

grant select on bren.mini_app_settings to authenticated;
create policy "Admins read the Mini App's settings" on bren.mini_app_settings for select to authenticated
using ((select bren.is_admin()));

create view public.admin_mini_app with (security_invoker) as
select account_association, notification_hosts from bren.mini_app_settings;

grant select on public.admin_mini_app to authenticated;

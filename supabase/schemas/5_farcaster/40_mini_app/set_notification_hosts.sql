-- Takes names with spaces or commas between them. A name ends in letters, which rules out an IP address.
create function bren.set_notification_hosts(p_hosts text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_hosts text[] := array(
    select distinct host from regexp_split_to_table(lower(p_hosts), '[\s,]+') as host where host <> '' order by 1);
  v_bad text := (
    select min(host) from unnest(v_hosts) as host
    where length(host) > 253 or host collate "C" !~ '^([a-z0-9][a-z0-9-]*\.)+[a-z]{2,}$');
begin
  if v_bad is not null then
    perform bren.reject('bad_hosts', format('"%s" is not a host''s name, such as api.farcaster.xyz.', left(v_bad, 80)));
  elsif cardinality(v_hosts) > 20 then
    perform bren.reject('bad_hosts', 'List at most 20 hosts.');
  end if;
  update bren.mini_app_settings set notification_hosts = v_hosts where notification_hosts <> v_hosts;
  if found then
    perform bren.log_admin_act(v_admin_id, 'set_notification_hosts', jsonb_build_object('hosts', v_hosts));
  end if;
end $$;

create function public.set_notification_hosts(hosts text) returns void
language sql set search_path = '' as $$ select bren.set_notification_hosts(hosts) $$;

grant execute on function bren.set_notification_hosts, public.set_notification_hosts to authenticated;

create function bren.remove_frame_host(p_host text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
begin
  delete from bren.frame_hosts where host = p_host;
  if not found then
    perform bren.reject('unknown_host', 'That host is not on the list.');
  end if;
  perform bren.log_admin_act(v_admin_id, 'remove_frame_host', jsonb_build_object('host', p_host));
end $$;

create function public.remove_frame_host(host text) returns void
language sql set search_path = '' as $$ select bren.remove_frame_host(host) $$;

grant execute on function bren.remove_frame_host, public.remove_frame_host to authenticated;

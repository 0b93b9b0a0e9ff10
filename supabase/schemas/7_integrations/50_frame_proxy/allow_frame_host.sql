-- Allowing a host again changes nothing. A name ends in letters, which rules out any way of writing an IP address.
create function bren.allow_frame_host(p_host text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_host text := lower(trim(coalesce(p_host, '')));
begin
  if length(v_host) > 253
    or v_host collate "C" !~ '^(\*\.)?([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\.)+[a-z][a-z0-9-]{0,61}[a-z0-9]$' then
    perform bren.reject('bad_host',
      'Give a host''s name, such as frames.example.org or *.example.org, with no port. '
      'An IP address cannot be allowed.');
  end if;

  insert into bren.frame_hosts (host) values (v_host) on conflict (host) do nothing;
  if found then
    perform bren.log_admin_act(v_admin_id, 'allow_frame_host', jsonb_build_object('host', v_host));
  end if;
end $$;

create function public.allow_frame_host(host text) returns void
language sql set search_path = '' as $$ select bren.allow_frame_host(host) $$;

grant execute on function bren.allow_frame_host, public.allow_frame_host to authenticated;

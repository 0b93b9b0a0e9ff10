create function bren.is_frame_host(p_host text) returns boolean
language sql stable set search_path = '' as $$
  select exists (
    select from bren.frame_hosts
    where host = p_host or (starts_with(host, '*.') and right(p_host, length(host) - 1) = substr(host, 2))
  )
$$;

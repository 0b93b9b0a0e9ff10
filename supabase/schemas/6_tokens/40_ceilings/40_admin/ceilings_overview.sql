create function bren.ceilings_overview() returns jsonb
language plpgsql stable security definer set search_path = '' as $$
begin
  perform bren.require_admin_to_read();
  return bren.ceilings_json();
end $$;

create function public.ceilings_overview() returns jsonb
language sql set search_path = '' as $$ select bren.ceilings_overview() $$;

grant execute on function bren.ceilings_overview, public.ceilings_overview to authenticated;

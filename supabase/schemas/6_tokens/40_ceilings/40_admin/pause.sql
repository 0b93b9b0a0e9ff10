-- Stops payouts and epochs until the operator runs `bren resume`. What is signed already cannot be recalled.
create function bren.pause() returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
begin
  if bren.begin_pause() then
    perform bren.log_admin_act(v_admin_id, 'pause', '{}');
  end if;
end $$;

create function public.pause() returns void
language sql set search_path = '' as $$ select bren.pause() $$;

grant execute on function bren.pause, public.pause to authenticated;

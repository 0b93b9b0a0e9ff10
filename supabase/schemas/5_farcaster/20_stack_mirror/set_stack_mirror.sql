-- Turning a figure off leaves it on Stack as it stands. Turning it on again sends the difference.
create function bren.set_stack_mirror(p_points boolean, p_allowances boolean) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
begin
  if p_points is null or p_allowances is null then
    perform bren.reject('bad_choice', 'Say yes or no for both points and allowances.');
  end if;
  update bren.stack_mirror_settings set mirrors_points = p_points, mirrors_allowances = p_allowances
  where (mirrors_points, mirrors_allowances) <> (p_points, p_allowances);
  if found then
    perform bren.log_admin_act(v_admin_id,
      'set_stack_mirror', jsonb_build_object('points', p_points, 'allowances', p_allowances));
  end if;
end $$;

create function public.set_stack_mirror(points boolean, allowances boolean) returns void
language sql set search_path = '' as $$ select bren.set_stack_mirror(points, allowances) $$;

grant execute on function bren.set_stack_mirror, public.set_stack_mirror to authenticated;

-- From now on the event is refused as unknown.
create function bren.delete_point_rule(p_event text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_event text := bren.partner_label('event', p_event);
begin
  delete from bren.point_rules where event = v_event;
  if not found then
    perform bren.reject('unknown_event', format('%s has no rule.', v_event));
  end if;
  perform bren.log_admin_act(v_admin_id, 'delete_point_rule', jsonb_build_object('event', v_event));
end $$;

create function public.delete_point_rule(event text) returns void
language sql set search_path = '' as $$ select bren.delete_point_rule(event) $$;

grant execute on function bren.delete_point_rule, public.delete_point_rule to authenticated;

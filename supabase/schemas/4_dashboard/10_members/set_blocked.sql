-- A blocked member neither gives nor receives, and is off the boards. Their points stay.
create function bren.set_blocked(p_member_id bigint, p_blocked boolean) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_member_id bigint := bren.chosen_member(p_member_id);
begin
  if p_blocked is null then
    perform bren.reject('bad_blocked', 'blocked must be true or false.');
  end if;
  perform bren.lock_admins();
  if p_blocked then
    perform bren.refuse_last_admin(v_member_id);
  end if;
  update bren.members set blocked = p_blocked where id = v_member_id and blocked <> p_blocked;
  if found then
    perform bren.log_admin_act(v_admin_id, 'set_blocked',
      bren.member_details(v_member_id) || jsonb_build_object('blocked', p_blocked));
  end if;
end $$;

create function public.set_blocked(member_id bigint, blocked boolean) returns void
language sql set search_path = '' as $$ select bren.set_blocked(member_id, blocked) $$;

grant execute on function bren.set_blocked, public.set_blocked to authenticated;

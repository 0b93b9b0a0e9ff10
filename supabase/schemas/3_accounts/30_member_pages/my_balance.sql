create function bren.my_balance() returns jsonb
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
begin
  return jsonb_build_object('allowance', bren.allowance(v_member_id), 'standing', bren.standing(v_member_id));
end $$;

create function public.my_balance() returns jsonb
language sql set search_path = '' as $$ select bren.my_balance() $$;

grant execute on function bren.my_balance, public.my_balance to authenticated;

create function bren.set_my_visibility(p_hidden boolean) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_member_id bigint := bren.require_member();
begin
  if p_hidden is null then
    perform bren.reject('bad_hidden', 'hidden must be true or false.');
  end if;
  update bren.members set hidden = p_hidden where id = v_member_id;
end $$;

create function public.set_my_visibility(hidden boolean) returns void
language sql set search_path = '' as $$ select bren.set_my_visibility(hidden) $$;

grant execute on function bren.set_my_visibility, public.set_my_visibility to authenticated;

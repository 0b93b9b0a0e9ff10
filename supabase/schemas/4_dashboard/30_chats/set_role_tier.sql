-- Gives a tier to whoever has this role in this chat. Null takes it away.
create function bren.set_role_tier(p_chat_id bigint, p_role_id text, p_tier text) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_tier text := bren.checked_tier(p_tier);
  v_role bren.chat_roles;
begin
  select * into v_role from bren.chat_roles where chat_id = p_chat_id and external_id = p_role_id for no key update;
  if not found then
    perform bren.reject('unknown_role', 'That chat has no such role. Reload the list.');
  elsif v_role.tier is distinct from v_tier then
    update bren.chat_roles set tier = v_tier where chat_id = p_chat_id and external_id = p_role_id;
    perform bren.log_admin_act(v_admin_id, 'set_role_tier', jsonb_build_object(
      'chat_id', id, 'platform', platform, 'chat', coalesce(title, external_id), 'role_id', p_role_id,
      'role', v_role.name, 'tier', jsonb_build_object('from', v_role.tier, 'to', v_tier)))
    from bren.chats where id = p_chat_id;
  end if;
end $$;

create function public.set_role_tier(chat_id bigint, role_id text, tier text default null) returns void
language sql set search_path = '' as $$ select bren.set_role_tier(chat_id, role_id, tier) $$;

grant execute on function bren.set_role_tier, public.set_role_tier to authenticated;

create function bren.set_chat_approved(p_chat_id bigint, p_approved boolean) returns void
language plpgsql security definer set search_path = '' as $$
declare
  v_admin_id bigint := bren.require_admin();
  v_chat bren.chats;
begin
  select * into v_chat from bren.chats where id = p_chat_id for no key update;
  if not found then
    perform bren.reject('unknown_chat', 'There is no such chat.');
  elsif v_chat.moved_to is not null then
    perform bren.reject('chat_moved', format('This chat has the new id %s. Reload the list.', v_chat.moved_to));
  elsif p_approved is null then
    perform bren.reject('bad_approved', 'approved must be true or false.');
  elsif v_chat.approved <> p_approved then
    update bren.chats set approved = p_approved where id = p_chat_id;
    perform bren.log_admin_act(v_admin_id, 'set_chat_approved', jsonb_build_object(
      'chat_id', p_chat_id, 'platform', v_chat.platform, 'chat', coalesce(v_chat.title, v_chat.external_id),
      'approved', p_approved));
  end if;
end $$;

create function public.set_chat_approved(chat_id bigint, approved boolean) returns void
language sql set search_path = '' as $$ select bren.set_chat_approved(chat_id, approved) $$;

grant execute on function bren.set_chat_approved, public.set_chat_approved to authenticated;

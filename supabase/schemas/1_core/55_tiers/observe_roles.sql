-- Keeps the roles that a message shows its sender to have, unless a later message has shown others.
create function bren.observe_roles(p_chat_id bigint, p_identity_id bigint, p_request jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  v_role_ids text[] := array(select jsonb_array_elements_text(p_request -> 'senderRoles'));
begin
  insert into bren.account_roles as held (identity_id, chat_id, role_ids, seen_at)
  values (p_identity_id, p_chat_id, v_role_ids, (p_request ->> 'sentAt')::timestamptz)
  on conflict (identity_id, chat_id) do update set role_ids = excluded.role_ids, seen_at = excluded.seen_at
  where held.seen_at <= excluded.seen_at;

  insert into bren.chat_roles (chat_id, external_id)
  select p_chat_id, role_id from unnest(v_role_ids) as role_id
  where not exists (select from bren.chat_roles where chat_id = p_chat_id and external_id = role_id)
  order by role_id
  on conflict do nothing;
end $$;

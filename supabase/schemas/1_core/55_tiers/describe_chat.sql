-- What a platform says of a chat that Bren knows: its title, and all of its roles. A role that has
-- been deleted there goes, and its tier with it.
create function bren.describe_chat(p_platform bren.platform, p_chat_id text, p_title text, p_roles jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  v_chat_id bigint;
begin
  update bren.chats set title = p_title where platform = p_platform and external_id = p_chat_id
  returning id into v_chat_id;
  if not found then
    return;
  end if;

  insert into bren.chat_roles as known (chat_id, external_id, name)
  select v_chat_id, listed.id, listed.name from jsonb_to_recordset(p_roles) as listed (id text, name text)
  order by listed.id
  on conflict (chat_id, external_id) do update set name = excluded.name where known.name is distinct from excluded.name;

  delete from bren.chat_roles
  where chat_id = v_chat_id and external_id not in (select id from jsonb_to_recordset(p_roles) as listed (id text));
end $$;

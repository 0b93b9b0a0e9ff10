-- A chat got a new id. The news comes up to three times and in any order; the first one counts.
create function bren.move_chat(p_platform bren.platform, p_from text, p_to text) returns void
language plpgsql set search_path = '' as $$
declare
  v_old bren.chats;
begin
  insert into bren.chats as chats (platform, external_id, moved_to) values (p_platform, p_from, p_to)
  on conflict (platform, external_id) do update set moved_to = excluded.moved_to where chats.moved_to is null
  returning * into v_old;
  if found then
    insert into bren.chats as chats (platform, external_id, title, approved)
    values (p_platform, p_to, v_old.title, v_old.approved)
    on conflict (platform, external_id) do update set approved = chats.approved or excluded.approved;
  end if;

  -- The old message ids mean something else in the new chat, so replies lose their target.
  update bren.outbox set lane = p_to, payload = payload - 'target'
  where service = p_platform::text and lane = p_from and status = 'pending';
end $$;

-- Keeps accounts and their names current from the people whom a message shows, and says
-- whether there was anything to do.
-- p_mentioned are handles about to be tipped: an unknown one is locked, so that holding a tip for
-- it and seeing its owner for the first time cannot miss each other.
create function bren.observe_people(
  p_platform bren.platform, p_people jsonb, p_mentioned text[], p_seen_at timestamptz, p_approved_chat boolean
) returns boolean
language plpgsql set search_path = '' as $$
declare
  v_shown jsonb;
  v_person record;
  v_handle text;
  v_changed_ids text[] := '{}';
  v_unknown_handles text[] := '{}';
begin
  for v_index in 0 .. jsonb_array_length(p_people) - 1 loop
    v_shown := p_people -> v_index;
    perform from bren.identities
    where platform = p_platform and external_id = v_shown ->> 'id'
      and (v_shown ->> 'name' is null or (handle, display_name) is not distinct from (v_shown ->> 'handle', v_shown ->> 'name'))
      and (seen_in_approved_chat or not p_approved_chat);
    if not found then
      v_changed_ids := v_changed_ids || (v_shown ->> 'id');
    end if;
  end loop;
  foreach v_handle in array p_mentioned loop
    if not exists (select from bren.identities where platform = p_platform and handle = v_handle) then
      v_unknown_handles := v_unknown_handles || v_handle;
    end if;
  end loop;
  if v_changed_ids = '{}' and v_unknown_handles = '{}' then
    return false;
  end if;

  -- Old handles are locked with the new, or two people swapping names could deadlock.
  perform bren.lock_names(p_platform || ' account', v_changed_ids);
  perform bren.lock_names(p_platform || ' handle', v_unknown_handles || array(
    select handle from jsonb_to_recordset(p_people) as p (id text, handle text) where p.id = any (v_changed_ids)
    union all
    select handle from bren.identities where platform = p_platform and external_id = any (v_changed_ids)));

  for v_person in
    select * from jsonb_to_recordset(p_people) as p (id text, handle text, name text) where p.id = any (v_changed_ids)
  loop
    perform bren.adopt_name(p_platform, v_person.id, v_person.handle);
    perform bren.rename_identity(
      bren.ensure_identity(p_platform, v_person.id), v_person.handle, v_person.name, p_seen_at);
  end loop;
  update bren.identities set seen_in_approved_chat = true
  where p_approved_chat and platform = p_platform and external_id = any (v_changed_ids);
  return true;
end $$;

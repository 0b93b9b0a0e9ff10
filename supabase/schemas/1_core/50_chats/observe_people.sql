-- Keeps accounts, their names and their sightings current from the people whom a message shows, and
-- says whether there was anything to do.
-- p_mentioned are handles that a tip is about to be held for. They are locked, so that holding a tip
-- and seeing its owner in the group for the first time cannot miss each other.
-- p_present_ids are those of the people who are in p_group. In a private chat there are none.
create function bren.observe_people(
  p_platform bren.platform, p_people jsonb, p_mentioned text[], p_seen_at timestamptz, p_approved_chat boolean,
  p_group bren.chats default null, p_present_ids text[] default '{}', p_sender_id text default null
) returns boolean
language plpgsql set search_path = '' as $$
declare
  v_shown jsonb;
  v_person record;
  v_identity bren.identities;
  v_changed_ids text[] := '{}';
begin
  for v_index in 0 .. jsonb_array_length(p_people) - 1 loop
    v_shown := p_people -> v_index;
    select * into v_identity from bren.identities
    where platform = p_platform and external_id = v_shown ->> 'id'
      and (v_shown ->> 'name' is null
        or (handle, display_name) is not distinct from (v_shown ->> 'handle', v_shown ->> 'name'))
      and (seen_in_approved_chat or not p_approved_chat or v_shown ? 'mayBeAbsent');
    if found and v_identity.external_id = any (p_present_ids) then
      perform from bren.sightings
      where identity_id = v_identity.id and chat_id = p_group.id and handle is not distinct from v_identity.handle
        and (first_spoke_at is not null or v_identity.external_id is distinct from p_sender_id);
    end if;
    if not found then
      v_changed_ids := v_changed_ids || (v_shown ->> 'id');
    end if;
  end loop;
  if v_changed_ids = '{}' and p_mentioned = '{}' then
    return false;
  end if;

  -- Old handles are locked with the new, or two people swapping names could deadlock.
  perform bren.lock_names(p_platform || ' account', v_changed_ids);
  perform bren.lock_names(p_platform || ' handle', p_mentioned || array(
    select handle from jsonb_to_recordset(p_people) as p (id text, handle text) where p.id = any (v_changed_ids)
    union all
    select handle from bren.identities where platform = p_platform and external_id = any (v_changed_ids)));

  for v_person in
    select *, p.id = any (p_present_ids) as is_present
    from jsonb_to_recordset(p_people) as p (id text, handle text, name text) where p.id = any (v_changed_ids)
  loop
    if v_person.is_present and exists (select from bren.identities
      where platform = p_platform and external_id = 'name=' || v_person.handle)
      and bren.is_own_group(p_platform, coalesce(p_group.moved_to, p_group.external_id))
      and not bren.is_contested(v_person.handle)
    then
      perform bren.adopt_name(p_platform, v_person.id, v_person.handle, 'imported_name', p_group.id);
    end if;
    v_identity := bren.ensure_identity(p_platform, v_person.id);
    perform bren.rename_identity(v_identity, v_person.handle, v_person.name, p_seen_at);
    if v_person.is_present then
      perform bren.note_sighting(v_identity.id, p_group.id, v_person.handle, v_person.id = p_sender_id);
    end if;
  end loop;
  update bren.identities set seen_in_approved_chat = true
  where p_approved_chat and platform = p_platform and external_id = any (v_changed_ids)
    and not p_people @> jsonb_build_array(jsonb_build_object('id', external_id, 'mayBeAbsent', true));
  return true;
end $$;

-- The member whom a tip to this handle pays at once, or null if the tip must be held: whoever has
-- the handle now has not shown it where the tip reaches. p_request is the tip's MessageRequest.
create function bren.member_named(p_owner bren.identities, p_chat bren.chats, p_request jsonb) returns bigint
language plpgsql stable set search_path = '' as $$
declare
  v_sender bren.identities;
begin
  if p_owner.vouched_handle = p_owner.handle
    or exists (select from bren.sightings
      where identity_id = p_owner.id and chat_id = p_chat.id and handle = p_owner.handle)
    -- The sender has pointed at this very account, as by answering it.
    or p_request -> 'people' @> jsonb_build_array(
      jsonb_build_object('id', p_owner.external_id, 'handle', p_owner.handle))
  then
    return p_owner.member_id;
  end if;

  select * into v_sender from bren.identities
  where platform = p_owner.platform and external_id = p_request ->> 'senderId';
  -- A tip to oneself is refused, not held.
  if v_sender.member_id = p_owner.member_id or exists (
    select from bren.group_sightings
    where identity_id = p_owner.id and handle = p_owner.handle and bren.tip_reaches(p_chat, v_sender.id, group_id))
  then
    return p_owner.member_id;
  end if;

  -- A community may have several groups. But once a tip waits for a name, only its own group decides whose that is.
  if exists (
      select from bren.group_sightings as seen
      where identity_id = p_owner.id and handle = p_owner.handle
        and (bren.has_spoken_in(v_sender.id, group_id) or bren.is_own_group(p_owner.platform, group_id)))
    and not exists (
      select from bren.tips
      where platform = p_owner.platform and held_for = p_owner.handle and status = 'held' and held_until > bren.now())
  then
    return p_owner.member_id;
  end if;
  return null;
end $$;

-- The ids of those whom a message shows to be in its group. A private chat has none.
create function bren.people_present(p_chat bren.chats, p_request jsonb) returns text[]
language plpgsql immutable set search_path = '' as $$
declare
  v_ids text[] := array_remove(array[p_request ->> 'senderId'], null);
begin
  if p_chat.is_private is not false then
    return '{}';
  elsif p_request ? 'presentIds' then
    return v_ids || array(select jsonb_array_elements_text(p_request -> 'presentIds'));
  end if;
  return v_ids;
end $$;

-- Brings a message's people up to date, and returns its recipients if it is a tip. Each depends on the
-- other: the handles that nobody has must be locked along with the people, who may turn out to have them.
create function bren.observe_and_resolve(p_chat bren.chats, p_present_ids text[], p_request jsonb)
returns bren.tip_line[]
language plpgsql set search_path = '' as $$
declare
  v_platform bren.platform := p_request ->> 'platform';
  v_is_tip boolean := p_request #>> '{intent,kind}' = 'tip';
  v_line bren.tip_line;
  v_lines bren.tip_line[] := '{}';
  v_are_all_known boolean := true;
  v_unknown_handles text[] := '{}';
  v_has_changed boolean;
begin
  if v_is_tip then
    v_lines := bren.resolve_recipients(v_platform, p_chat, p_request);
  end if;
  foreach v_line in array v_lines loop
    v_are_all_known := v_are_all_known and v_line.member_id is not null;
    v_unknown_handles := array_remove(v_unknown_handles || v_line.held_for, null);
  end loop;

  v_has_changed := bren.observe_people(
    v_platform, p_request -> 'people', v_unknown_handles,
    least((p_request ->> 'sentAt')::timestamptz, bren.now()), p_chat.approved is true,
    p_chat, p_present_ids, p_request ->> 'senderId');

  -- Somebody is new or renamed. Now that their names are locked, look again.
  if v_is_tip and (v_has_changed or not v_are_all_known) then
    return bren.resolve_recipients(v_platform, p_chat, p_request);
  end if;
  return v_lines;
end $$;

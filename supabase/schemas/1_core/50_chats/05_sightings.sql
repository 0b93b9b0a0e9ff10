-- Who has been in which group, and under which handle they were last seen there. Anyone can take a
-- free handle and show it in private or in a group of their own, so only this says whose it is.
create table bren.sightings (
  identity_id bigint not null references bren.identities,
  -- No foreign key, for the same reason as in bren.messages.
  chat_id bigint not null,
  handle text collate "C",
  -- Null while others have only added or answered them, which takes no consent of theirs.
  first_spoke_at timestamptz,
  primary key (identity_id, chat_id)
);
alter table bren.sightings enable row level security;

-- A group that became a supergroup has two rows, which share a group_id.
create view bren.group_sightings with (security_invoker) as
select sightings.*, coalesce(chats.moved_to, chats.external_id) as group_id
from bren.sightings join bren.chats on chats.id = chat_id;

-- The caller has locked the account and its handles. A message from before a rename leaves the handle as it is.
create function bren.note_sighting(p_identity_id bigint, p_chat_id bigint, p_shown_handle text, p_spoke boolean)
returns void
language plpgsql set search_path = '' as $$
declare
  v_is_current boolean := (select handle is not distinct from p_shown_handle from bren.identities
    where id = p_identity_id);
begin
  insert into bren.sightings (identity_id, chat_id, handle, first_spoke_at)
  values (p_identity_id, p_chat_id, case when v_is_current then p_shown_handle end,
    case when p_spoke then bren.now() end)
  on conflict (identity_id, chat_id) do update
  set handle = case when v_is_current then excluded.handle else sightings.handle end,
    first_spoke_at = coalesce(sightings.first_spoke_at, excluded.first_spoke_at);
end $$;

create function bren.has_spoken_in(p_identity_id bigint, p_group_id text) returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return exists (
    select from bren.group_sightings
    where identity_id = p_identity_id and group_id = p_group_id and first_spoke_at is not null);
end $$;

-- Whether a name seen in this group is the one that a tip means: the group is where the tip was
-- given or, for a tip given in private, one where its sender has spoken.
create function bren.tip_reaches(p_given_in bren.chats, p_sender_identity_id bigint, p_group_id text) returns boolean
language plpgsql stable set search_path = '' as $$
begin
  if not p_given_in.is_private then
    return p_group_id = coalesce(p_given_in.moved_to, p_given_in.external_id);
  end if;
  return bren.has_spoken_in(p_sender_identity_id, p_group_id);
end $$;

-- Whether the community itself has chosen this group, by approving it or by importing its history.
create function bren.is_own_group(p_platform bren.platform, p_group_id text) returns boolean
language plpgsql stable set search_path = '' as $$
begin
  return exists (
    select from bren.chats
    where platform = p_platform and (external_id = p_group_id or moved_to = p_group_id) and (approved or is_imported));
end $$;

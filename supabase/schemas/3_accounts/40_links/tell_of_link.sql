create function bren.notify_in_mini_app(p_member_id bigint, p_id text, p_outcome jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.enqueue('mini_app', external_id, jsonb_build_object('id', p_id, 'outcome', p_outcome))
  from bren.identities
  where member_id = p_member_id and exists (select from bren.notification_tokens
    where identity_id = identities.id and is_active);
end $$;

-- Tells a member of a link that nobody asked for. Where the bot cannot open a private chat and
-- has none, news of an imported name goes to the group where it was shown, and other news nowhere.
create function bren.tell_of_automatic_link(p_member_id bigint, p_link bren.links, p_outcome jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.enqueue(platform::text, lane, jsonb_build_object('outcome', p_outcome))
  from (
    select account.platform, coalesce(
      (select external_id from bren.chats
       where platform = account.platform and external_id = account.external_id and is_private and bot_present),
      (select min(group_id) from bren.group_sightings
       where identity_id = account.id and handle = p_link.imported_as
         and bren.is_own_group(account.platform, group_id))) as lane
    from bren.identities as account join bren.platforms on platforms.name = account.platform
    where member_id = p_member_id and private_messages = 'private_chat'
  ) as lanes
  where lane is not null;

  -- An import says nothing to people who have yet to meet the bot.
  perform bren.tell_account(account, p_outcome)
  from bren.identities as account join bren.platforms on platforms.name = account.platform
  where member_id = p_member_id and private_messages = 'direct'
    and (p_link.route <> 'import' or named_at > '-infinity');
end $$;

-- Tells each side's accounts whom they are being joined to. The outcomes are in shared/wording/linked.ts.
create function bren.tell_of_link(p_link bren.links, p_imported_points bigint) returns void
language plpgsql set search_path = '' as $$
declare
  v_side record;
  v_outcome jsonb;
begin
  for v_side in
    select * from (values (p_link.heir_id, p_link.absorbed), (p_link.absorbed_id, p_link.heir))
      as sides (member_id, other)
  loop
    v_outcome := case when p_link.imported_as is null
      then jsonb_build_object('kind', 'linked', 'accounts', v_side.other -> 'accounts')
      else jsonb_build_object('kind', 'name_collected', 'name', p_link.imported_as, 'points', p_imported_points)
    end;
    if p_link.route in ('imported_name', 'import', 'assigned') then
      perform bren.tell_of_automatic_link(v_side.member_id, p_link, v_outcome);
    else
      perform bren.tell_member(v_side.member_id, v_outcome);
    end if;
    perform bren.notify_in_mini_app(v_side.member_id, 'link-' || p_link.id, v_outcome);
  end loop;
end $$;

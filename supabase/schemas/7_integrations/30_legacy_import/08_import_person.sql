create type bren.imported_person as (
  source text, id text, created_at timestamptz, wallet text,
  fid text, other_fid text, farcaster_handle text, farcaster_name text, picture_url text, tier text,
  telegram_id text, telegram_handle text, telegram_name text, slack_handle text
);

-- The usable accounts of one row. If they cannot all be joined, its points follow the first.
create function bren.imported_accounts(p_person bren.imported_person)
returns table (platform bren.platform, external_id text, handle text, name text)
language sql stable set search_path = '' as $$
  select platform, external_id, handle, name from (values
    (1, bren.platform 'farcaster', substring(p_person.fid from '^[1-9][0-9]*$'),
      p_person.farcaster_handle, coalesce(p_person.farcaster_name, p_person.farcaster_handle)),
    (2, 'telegram', coalesce(
        p_person.telegram_id,
        (select external_id from bren.proved_handles where handle = p_person.telegram_handle),
        -- No message has named this account, so the import itself did.
        (select external_id from bren.identities
         where platform = 'telegram' and handle = p_person.telegram_handle and named_at = '-infinity'),
        'name=' || p_person.telegram_handle),
      p_person.telegram_handle, coalesce(p_person.telegram_name, p_person.telegram_handle)),
    -- With no display name, Slack is asked about the account when it is next seen.
    (3, 'slack', 'name=' || p_person.slack_handle, p_person.slack_handle, null),
    (4, 'wallet', substring(lower(p_person.wallet) from '^0x(?!0{40})[0-9a-f]{40}$'), null, null)
  ) as accounts (place, platform, external_id, handle, name)
  where external_id is not null
  order by place
$$;

-- Makes one member of a row's accounts, joining whoever has any of them already.
create function bren.import_person(p_person bren.imported_person, out member bigint, out fate text)
language plpgsql set search_path = '' as $$
declare
  v_account record;
  v_known_id bigint;
  v_identity bren.identities;
begin
  fate := 'taken';
  for v_account in select * from bren.imported_accounts(p_person) loop
    select * into v_identity from bren.identities
    where platform = v_account.platform and external_id = v_account.external_id;
    v_known_id := v_identity.member_id;

    if v_known_id is null then
      -- An account that is added to somebody who is here already is a link, so it starts as a member of its own.
      if member is null or bren.opens_a_way_in(member, array[v_account.platform])
        or exists (select from bren.identities where member_id = member and named_at > '-infinity')
      then
        insert into bren.members (created_at) values (least(p_person.created_at, bren.now()))
        returning id into v_known_id;
      end if;
      insert into bren.identities (member_id, platform, external_id)
      values (coalesce(v_known_id, member), v_account.platform, v_account.external_id)
      returning * into v_identity;
    elsif fate = 'taken' then
      fate := 'joined';
    end if;

    if member is null then
      member := v_identity.member_id;
    elsif bren.may_join_unproved(member, v_identity.member_id) then
      member := bren.link_members(member, v_identity.member_id, 'import');
    else
      fate := 'kept_apart';
    end if;

    -- Old names fill gaps only, and give way to the first message that shows a newer one.
    update bren.identities
    set display_name = v_account.name,
      handle = case when not exists (
        select from bren.identities where platform = v_account.platform and handle = v_account.handle
      ) then v_account.handle end
    where id = v_identity.id and handle is null and display_name is null
      and coalesce(v_account.handle, v_account.name) is not null;
    if v_account.platform = 'telegram' then
      update bren.identities set vouched_handle = handle where id = v_identity.id and handle = v_account.handle;
    elsif v_account.platform = 'farcaster' then
      perform bren.import_farcaster_details(v_identity.id, p_person.picture_url, p_person.tier);
    end if;
  end loop;

  if member is null then
    insert into bren.members (created_at) values (least(p_person.created_at, bren.now())) returning id into member;
    fate := 'no_account';
  elsif fate <> 'kept_apart' and p_person.wallet is not null
    and not exists (select from bren.imported_accounts(p_person) where platform = 'wallet')
  then
    fate := 'bad_wallet';
  elsif fate <> 'kept_apart' and p_person.other_fid <> p_person.fid then
    fate := 'two_fids';
  end if;
end $$;

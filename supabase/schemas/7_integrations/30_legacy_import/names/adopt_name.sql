-- Once an admin has taken a name's points back, only `bren assign` gives them out again.
create function bren.is_contested(p_name text) returns boolean
language sql stable set search_path = '' as $$
  select exists (select from bren.links where imported_as = p_name and reversed_at is not null)
$$;

-- An account seen for the first time becomes the one that has been waiting under its handle, so its
-- first tip already counts what was spent this week. The caller has locked the id and the handle.
-- p_chat_id is where the account has just shown the handle, if that is why.
create function bren.adopt_name(
  p_platform bren.platform, p_external_id text, p_handle text, p_route text, p_chat_id bigint default null
) returns void
language plpgsql set search_path = '' as $$
declare
  v_waiting jsonb := bren.waiting_account(p_platform, p_handle);
  v_identity bren.identities;
  v_newcomer_id bigint;
  v_link_id bigint;
begin
  update bren.identities set external_id = p_external_id
  where platform = p_platform and external_id = 'name=' || p_handle
    and not exists (select from bren.identities where platform = p_platform and external_id = p_external_id)
  returning * into v_identity;
  if not found then
    return;
  elsif p_chat_id is not null then
    insert into bren.sightings (identity_id, chat_id, handle) values (v_identity.id, p_chat_id, p_handle);
  end if;

  -- It is logged as a link to the empty member that the account would have been, which a reversal makes it.
  insert into bren.members (merged_into, merged_after_entry) values (v_identity.member_id, 0)
  returning id into v_newcomer_id;
  v_link_id := bren.record_link(v_identity.member_id, v_newcomer_id, p_route, v_waiting);
  update bren.links
  set absorbed = absorbed || jsonb_build_object('name', p_handle, 'accounts', jsonb_build_array(
    jsonb_build_object('platform', p_platform, 'handle', null, 'name', p_external_id)))
  where id = v_link_id;
  update bren.link_snapshots
  set heir = heir || jsonb_build_object('accounts',
      jsonb_path_query_array(heir, '$.accounts[*] ? (@.id != $id)', jsonb_build_object('id', v_identity.id))),
    absorbed = absorbed || jsonb_build_object('accounts', jsonb_build_array(
      jsonb_build_object('id', v_identity.id, 'linked_at', bren.now()))),
    history = history || jsonb_build_object('allowances', jsonb_build_array(v_identity.id))
  where link_id = v_link_id;
end $$;

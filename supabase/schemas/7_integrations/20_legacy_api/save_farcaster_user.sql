-- Stores what the holder of the secret key says of a Farcaster account, and returns its summary.
-- With p_whitelist it creates and lists the account; without, an unknown one gives null.
-- An address is kept as a verified one and links no members, because a link needs proof of both sides.
create function bren.save_farcaster_user(p_fid text, p_changes jsonb, p_whitelist boolean) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_address text := lower(p_changes ->> 'walletAddress');
  v_identity bren.identities;
  v_handle text;
begin
  perform bren.pin_membership();
  if not p_whitelist and not exists (select from bren.identities
    where platform = 'farcaster' and external_id = p_fid) then
    return null;
  end if;
  v_identity := bren.ensure_identity('farcaster', p_fid);

  if v_address is not null then
    perform bren.lock_names('wallet account', array[v_address]);
    if bren.member_at_address(v_address) <> v_identity.member_id then
      perform bren.reject('address_taken', 'walletAddress: this address belongs to another member.');
    end if;
  end if;

  if p_changes ?| '{username, display_name}' then
    v_handle := coalesce(lower(p_changes ->> 'username'), v_identity.handle);
    perform bren.observe_people(
      'farcaster',
      jsonb_build_array(jsonb_build_object(
        'id', p_fid, 'handle', v_handle,
        'name', coalesce(p_changes ->> 'display_name', v_identity.display_name, v_handle))),
      '{}', bren.now(), false);
  end if;

  if p_changes ?| '{walletAddress, pfp}' then
    insert into bren.farcaster_profiles as stored (identity_id, picture_url, verified_addresses)
    values (v_identity.id, p_changes ->> 'pfp', array_remove(array[v_address], null))
    on conflict (identity_id) do update
    set picture_url = coalesce(excluded.picture_url, stored.picture_url),
      verified_addresses = excluded.verified_addresses || array_remove(stored.verified_addresses, v_address);
  end if;

  -- On the admins' list, where they can change it. A tier that they chose stays.
  if p_whitelist then
    insert into bren.tier_grants (identity_id, source, tier) values (v_identity.id, 'admin', 'WHITELISTED')
    on conflict do nothing;
  end if;
  return bren.user_summary(p_fid, null);
end $$;

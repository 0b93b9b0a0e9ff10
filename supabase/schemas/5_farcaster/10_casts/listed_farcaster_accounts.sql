-- The Farcaster accounts that admins have listed, without those of hidden or blocked members.
create function bren.listed_farcaster_accounts() returns jsonb
language plpgsql stable set search_path = '' as $$
begin
  return to_jsonb(array(
    select jsonb_build_object('fid', external_id, 'username', handle)
    from bren.tier_grants
    join bren.identities on identities.id = identity_id
    join bren.members on members.id = member_id
    where source = 'admin' and platform = 'farcaster' and not hidden and not blocked
    order by length(external_id), external_id));
end $$;

-- Gives a waiting name to its account, and says whether the name's points went with it. If not, they
-- stay with the wallet or Farcaster account of the same old row. The caller holds bren.lock_membership().
create function bren.settle_name(p_platform bren.platform, p_name text, p_external_id text, p_route text)
returns boolean
language plpgsql set search_path = '' as $$
declare
  v_waiting jsonb := bren.waiting_account(p_platform, p_name);
  v_waiting_id bigint;
  v_owner_id bigint := (select member_id from bren.identities
    where platform = p_platform and external_id = p_external_id);
begin
  if v_owner_id is null then
    perform bren.adopt_name(p_platform, p_external_id, p_name, p_route);
    return true;
  end if;

  delete from bren.tier_grants
  where identity_id = (select identity_id from bren.waiting_names where platform = p_platform and name = p_name);
  delete from bren.identities where platform = p_platform and external_id = 'name=' || p_name
  returning member_id into strict v_waiting_id;
  if not bren.may_join_unproved(v_owner_id, v_waiting_id) then
    return false;
  end if;
  perform bren.link_members(v_owner_id, v_waiting_id, p_route, v_waiting);
  return true;
end $$;

-- p_ids maps each name in the workspace to its account's id.
create function bren.settle_slack_names(p_ids jsonb) returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.lock_membership();
  perform bren.settle_name('slack', name, p_ids ->> name, 'import') from bren.waiting_names
  where platform = 'slack' and p_ids ? name and not bren.is_contested(name);
end $$;

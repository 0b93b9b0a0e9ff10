-- Where an account's badge has got to, or null if it has asked for none.
create function bren.badge_status(p_campaign_id bigint, p_fid bigint) returns jsonb
language sql stable set search_path = '' as $$
  select jsonb_build_object('status', status, 'address', payouts.address,
    'url', explorer_url || '/tx/' || transaction_hash)
  from bren.badge_claims join bren.payouts on payouts.id = payout_id left join bren.token using (chain_id)
  where campaign_id = p_campaign_id and badge_claims.fid = p_fid;
$$;

-- Records an account's badge with its payout, and gives the payout's id.
create function bren.queue_badge(p_campaign_id bigint, p_fid bigint, p_address text, p_contract bren.badge_contract)
returns bigint
language plpgsql set search_path = '' as $$
declare
  v_payout_id bigint;
begin
  insert into bren.payouts (key, address, amount, chain_id, token_address, decimals, symbol, badge_id, badge_fid)
  values (format('badge:%s:%s', p_campaign_id, p_fid), p_address, 1, p_contract.chain_id, p_contract.address, 0,
    'badge', p_campaign_id, p_fid)
  returning id into v_payout_id;
  insert into bren.badge_claims (campaign_id, fid, payout_id, address)
  values (p_campaign_id, p_fid, v_payout_id, p_address);
  return v_payout_id;
end $$;

-- Queues an account's one badge. Gives its status, also on a repeat, or else {refusal}.
create function bren.claim_badge(p_campaign_id bigint, p_fid bigint, p_address text) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_campaign bren.campaigns;
  v_contract bren.badge_contract;
  v_status jsonb;
begin
  -- A campaign's badges are queued one at a time, so that its supply holds.
  select * into strict v_campaign from bren.campaigns where id = p_campaign_id and kind = 'badge' for no key update;
  v_status := bren.badge_status(p_campaign_id, p_fid);
  select * into v_contract from bren.badge_contract where chain_id = (select chain_id from bren.token);
  if v_status is not null then
    return v_status;
  elsif v_campaign.is_paused or v_contract.address is null then
    return jsonb_build_object('refusal', 'closed');
  -- Functions that do not know these two causes still know the refusal.
  elsif exists (
    select from bren.identities join bren.members on members.id = member_id
    where blocked and (platform, external_id) in (('farcaster', p_fid::text), ('wallet', lower(p_address))))
  then
    return jsonb_build_object('refusal', 'closed', 'cause', 'blocked');
  elsif bren.unpayable_as(lower(p_address)) is not null then
    return jsonb_build_object('refusal', 'closed', 'cause', 'unpayable');
  elsif (select count(*) from bren.badge_claims
    where campaign_id = p_campaign_id) >= (v_campaign.details ->> 'supply')::bigint then
    return jsonb_build_object('refusal', 'none_left');
  end if;

  perform bren.queue_badge(p_campaign_id, p_fid, lower(p_address), v_contract);
  perform bren.wake_payout_worker();
  return bren.badge_status(p_campaign_id, p_fid);
end $$;

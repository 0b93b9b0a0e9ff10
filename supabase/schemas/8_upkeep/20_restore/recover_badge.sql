-- The payout of a badge that the chain shows as minted, which is added if the backup has none. Null if
-- the backup does not know its campaign.
create function bren.recover_badge(p_contract text, p_campaign_id numeric, p_fid numeric, p_address text) returns bigint
language plpgsql set search_path = '' as $$
begin
  return coalesce(
    (select payout_id from bren.badge_claims where campaign_id = p_campaign_id and fid = p_fid),
    (select bren.queue_badge(id, p_fid::bigint, p_address, badge_contract)
     from bren.campaigns, bren.badge_contract where id = p_campaign_id and kind = 'badge' and address = p_contract));
end $$;

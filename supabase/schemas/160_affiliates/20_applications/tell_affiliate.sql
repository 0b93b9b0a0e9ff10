-- Sends the decision to each of the member's Telegram accounts. A private chat has its user's id.
create function bren.tell_affiliate(p_affiliate bren.affiliates) returns void
language plpgsql set search_path = '' as $$
begin
  insert into bren.outbox (service, lane, payload)
  select 'telegram', external_id, jsonb_build_object('outcome', jsonb_build_object(
    'kind', 'affiliate', 'status', p_affiliate.status, 'organization', p_affiliate.organization,
    'reason', p_affiliate.decision_reason, 'weeklyAllocation', p_affiliate.weekly_allocation::text,
    'token', bren.token_units()))
  from bren.identities where member_id = p_affiliate.member_id and platform = 'telegram';
end $$;

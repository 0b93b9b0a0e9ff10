create function bren.tell_affiliate(p_affiliate bren.affiliates) returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.tell_member(p_affiliate.member_id, jsonb_build_object(
    'kind', 'affiliate', 'status', p_affiliate.status, 'organization', p_affiliate.organization,
    'reason', p_affiliate.decision_reason, 'weeklyAllocation', p_affiliate.weekly_allocation::text,
    'token', bren.token_units()));
end $$;

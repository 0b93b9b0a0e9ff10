-- Redeems a code for a Farcaster account that has been recorded, as the member whom it belongs to.
create function bren.redeem_as_fid(p_fid text, p_code text, p_address text) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_member_id bigint;
begin
  perform bren.pin_membership();
  select member_id into strict v_member_id from bren.identities where platform = 'farcaster' and external_id = p_fid;
  return bren.redeem_code(p_code, p_address, false, null, p_member_id => v_member_id)
    || jsonb_build_object('token', bren.token_units());
end $$;

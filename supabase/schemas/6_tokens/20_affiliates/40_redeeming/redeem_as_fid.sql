-- Redeems a code for a Farcaster account that has been recorded, as the member whom it belongs to.
create function bren.redeem_as_fid(p_fid text, p_code text, p_address text) returns jsonb
language plpgsql set search_path = '' as $$
declare
  -- Wrong guesses are counted by network, and presses all come from a client's servers. So each
  -- account stands in for a private network of its own.
  c_farcaster constant inet := 'fdfc::';
  v_guesser inet := format('fdfc:0:%s:%s::', to_hex((p_fid::bigint >> 16) & 65535), to_hex(p_fid::bigint & 65535));
  v_member_id bigint;
begin
  perform bren.pin_membership();
  select member_id into strict v_member_id from bren.identities where platform = 'farcaster' and external_id = p_fid;
  return bren.redeem_code(p_code, p_address, false, null, c_farcaster, v_guesser, v_member_id)
    || jsonb_build_object('token', bren.token_units());
end $$;

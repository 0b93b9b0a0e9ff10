-- Spends the nonce of a message whose signature the auth function has checked.
create function bren.accept_wallet_signature(p_message jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  v_now timestamptz := bren.now();
  v_clock_skew constant interval := '2 minutes';
  v_challenge bren.wallet_challenges;
begin
  perform bren.record_wallet_challenge(p_message ->> 'nonce', p_message ->> 'address', (p_message ->> 'linksTo')::uuid);
  select * into v_challenge from bren.wallet_challenges where nonce = p_message ->> 'nonce' for update;
  if not found or v_challenge.address <> lower(p_message ->> 'address') then
    perform bren.reject('unknown_nonce', 'This site did not ask that wallet to sign this message. Start again.');
  elsif v_challenge.links_to is distinct from (p_message ->> 'linksTo')::uuid then
    perform bren.reject('wrong_purpose', 'This message was issued for something else. Start again.');
  elsif v_challenge.signed_at is not null then
    perform bren.reject('nonce_used', 'This message has been used already. Start again.');
  elsif v_now >= least(v_challenge.expires_at, (p_message ->> 'expirationTime')::timestamptz) then
    perform bren.reject('message_expired', 'This message has expired. Start again.');
  elsif v_now < (p_message ->> 'notBefore')::timestamptz then
    perform bren.reject('message_not_yet_valid', 'This message is not valid yet.');
  elsif (p_message ->> 'issuedAt')::timestamptz not between v_challenge.issued_at - v_clock_skew
    and v_now + v_clock_skew then
    perform bren.reject('bad_issued_at', 'This message is dated before its nonce, or in the future. Check your clock.');
  end if;
  -- The auth function says where a request came from. The database's owner has no network.
  if p_message ? 'caller' then
    perform bren.ration_wallet_signatures(
      v_challenge.address, (p_message ->> 'caller')::inet, (p_message ->> 'visitor')::inet);
  end if;
  update bren.wallet_challenges set signed_at = v_now where nonce = v_challenge.nonce;

  -- So that the table stays small between the daily prunings.
  delete from bren.wallet_challenges where nonce in (
    select nonce from bren.wallet_challenges where expires_at < v_now - interval '1 hour'
    limit 10 for update skip locked);
end $$;

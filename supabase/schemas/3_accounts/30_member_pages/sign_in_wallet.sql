create function bren.sign_in_wallet(p_message jsonb) returns text
language plpgsql set search_path = '' as $$
begin
  perform bren.pin_membership();
  perform bren.accept_wallet_signature(p_message);
  return bren.sign_in_address('wallet', lower(p_message ->> 'address'));
end $$;

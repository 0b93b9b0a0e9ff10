create function bren.issue_wallet_challenge(p_address text, p_links_to uuid) returns jsonb
language sql set search_path = '' as $$
  insert into bren.wallet_challenges (address, links_to) values (lower(p_address), p_links_to)
  returning jsonb_build_object('nonce', nonce, 'issuedAt', bren.iso_time(issued_at), 'expiresAt', bren.iso_time(expires_at))
$$;

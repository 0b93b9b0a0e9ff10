-- A nonce is 58 hex digits: when it was issued (10), chance (16), its purpose (8), and a seal over
-- those and the wallet's address (24). So it needs no row, and no flood can crowd a real one out.
create function bren.nonce_purpose(p_links_to uuid) returns text
language sql immutable set search_path = '' as $$
  select left(md5(coalesce(p_links_to::text, 'sign-in')), 8)
$$;

create function bren.sealed_nonce(p_body text, p_address text) returns text
language sql stable set search_path = '' as $$
  select p_body || left(encode(sha256(secret || sha256(secret || convert_to(p_body || lower(p_address), 'UTF8'))),
    'hex'), 24)
  from bren.wallet_nonce_key, convert_to(key, 'UTF8') as secret
$$;

create function bren.issue_wallet_challenge(p_address text, p_links_to uuid) returns jsonb
language plpgsql set search_path = '' as $$
declare
  v_issued_at timestamptz := date_trunc('second', bren.now());
  v_body text := lpad(to_hex(extract(epoch from v_issued_at)::bigint), 10, '0')
    || left(md5(gen_random_uuid()::text), 16) || bren.nonce_purpose(p_links_to);
begin
  if not exists (select from bren.wallet_nonce_key) then
    insert into bren.wallet_nonce_key default values on conflict do nothing;
  end if;
  return jsonb_build_object(
    'nonce', bren.sealed_nonce(v_body, p_address),
    'issuedAt', bren.iso_time(v_issued_at), 'expiresAt', bren.iso_time(v_issued_at + interval '10 minutes'));
end $$;

-- Gives a nonce its row, if it was issued to this wallet.
create function bren.record_wallet_challenge(p_nonce text, p_address text, p_links_to uuid) returns void
language plpgsql set search_path = '' as $$
declare
  v_issued_at timestamptz;
begin
  if (p_nonce = bren.sealed_nonce(left(p_nonce, 34), p_address)) is not true then
    return;
  elsif substr(p_nonce, 27, 8) <> bren.nonce_purpose(p_links_to) then
    perform bren.reject('wrong_purpose', 'This message was issued for something else. Start again.');
  end if;
  v_issued_at := to_timestamp(('x' || left(p_nonce, 10))::bit(40)::bigint);
  insert into bren.wallet_challenges (nonce, address, links_to, issued_at, expires_at)
  values (p_nonce, lower(p_address), p_links_to, v_issued_at, v_issued_at + interval '10 minutes')
  on conflict do nothing;
end $$;

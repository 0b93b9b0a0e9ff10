-- The transactions that paid, from a nonce on, for a node that does not know them.
create function bren.paid_attempts(p_chain_id bigint, p_sender text, p_from_nonce bigint, p_limit integer) returns jsonb
language sql stable set search_path = '' as $$
  select coalesce(jsonb_agg(jsonb_build_object('hash', hash, 'signedBytes', signed_bytes) order by nonce), '[]')
  from (
    select nonce, hash, signed_bytes from bren.payout_nonces join bren.payout_attempts on hash = mined_hash
    where chain_id = p_chain_id and sender = p_sender and nonce >= p_from_nonce and outcome = 'paid'
    order by nonce limit p_limit
  ) as paid;
$$;

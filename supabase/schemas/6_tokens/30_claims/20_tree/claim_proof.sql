create function bren.distributor_json() returns jsonb
language sql stable set search_path = '' as $$
  select jsonb_build_object(
    'chainId', chain_id, 'address', address,
    'explorerUrl', (select explorer_url from bren.token where token.chain_id = distributor.chain_id),
    'token', jsonb_build_object('address', token_address, 'symbol', symbol, 'decimals', decimals))
  from bren.distributor
$$;

-- A wallet's leaf in the newest epoch that is on chain, if it has one. Null with no distributor.
create function bren.claim_proof(p_wallet text) returns jsonb
language sql stable set search_path = '' as $$
  select jsonb_build_object('distributor', bren.distributor_json(), 'leaf', (
    select jsonb_build_object(
      'epoch', number, 'root', root, 'total', bren.leaf_total(place, number)::text,
      'proof', array(
        select bren.tree_node(number, (node >> level) # 1) from generate_series(0, 30) as level
        where node >> level > 1 order by level))
    from (select * from bren.epochs where status = 'published' order by number desc limit 1) as epoch
    join bren.leaf_places on wallet = p_wallet and place < wallets
    cross join lateral (select 2 * wallets - 1 - place as node) as leaf))
  from bren.distributor
$$;

-- The wallets from one place to another, as an epoch has them.
create function bren.leaves_between(p_epoch integer, p_first integer, p_last integer)
returns table (place integer, wallet text, total text)
language sql stable set search_path = '' set enable_seqscan = off set jit = off as $$
  select place, wallet::text collate "default", total::text
  from bren.leaf_places
  cross join lateral (
    select total from bren.leaves where leaves.place = leaf_places.place and epoch <= p_epoch order by epoch desc
    limit 1
  ) as leaf
  where place between p_first and p_last
$$;

create function bren.tree_node(p_epoch integer, p_node integer) returns text
language sql stable set search_path = '' as $$
  select '0x' || encode(substr(hashes, p_node % 1024 * 32 + 1, 32), 'hex')
  from bren.tree_pages where epoch = p_epoch and page = p_node / 1024
$$;

create function bren.last_tree_page(p_wallets integer) returns integer
language sql immutable set search_path = '' as $$ select (2 * p_wallets - 1) / 1024 $$;

-- The newest epochs that are on chain, numbered below p_before.
create function bren.published_epochs(p_before bigint, p_limit integer) returns jsonb
language sql stable set search_path = '' as $$
  select jsonb_build_object('distributor', bren.distributor_json(), 'epochs', array(
    select jsonb_build_object(
      'number', number, 'root', root, 'wallets', wallets, 'total', total::text, 'rate', rate::text,
      'transactionHash', transaction_hash, 'publishedAt', bren.iso_time(published_at))
    from bren.epochs where status = 'published' and (p_before is null or number < p_before)
    order by number desc limit p_limit))
$$;

-- These two write the items of a tree's file, so that the function which streams it only passes text on.
create function bren.tree_hashes_text(p_epoch integer, p_first_page integer, p_last_page integer) returns text
language sql stable set search_path = '' as $$
  select string_agg('"0x' || encode(substr(hashes, slot * 32 + 1, 32), 'hex') || '"', e',\n' order by page, slot)
  from bren.tree_pages, generate_series((page = 0)::integer, length(hashes) / 32 - 1) as slot
  where epoch = p_epoch and page between p_first_page and p_last_page
$$;

create function bren.tree_values_text(p_epoch integer, p_first integer, p_last integer) returns text
language sql stable set search_path = '' as $$
  select string_agg(
    format('{"value":["%s","%s"],"treeIndex":%s}', wallet, leaf.total, 2 * wallets - 2 - place), e',\n' order by place)
  from bren.epochs, bren.leaves_between(p_epoch, p_first, p_last) as leaf where number = p_epoch
$$;

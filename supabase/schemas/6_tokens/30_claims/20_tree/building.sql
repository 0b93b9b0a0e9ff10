-- What it takes to hash the next page, from the last down to the root's: a PageInput of
-- shared/claims/tree.ts. Postgres has no Keccak, so the worker does the hashing.
create function bren.next_tree_page() returns jsonb
language sql stable set search_path = '' as $$
  select jsonb_build_object(
    'epoch', number, 'page', next.page, 'wallets', wallets,
    'leaves', (
      select coalesce(jsonb_agg(jsonb_build_array(wallet, total) order by place desc), '[]')
      from bren.leaves_between(number, 2 * wallets - (next.page + 1) * 1024, 2 * wallets - 1 - next.page * 1024)),
    'children', (
      select '0x' || coalesce(encode(string_agg(hashes, '' order by page), 'hex'), '')
      from bren.tree_pages where epoch = number and page in (2 * next.page, 2 * next.page + 1)))
  from bren.epochs
  cross join lateral (
    select coalesce(min(page) - 1, bren.last_tree_page(wallets)) as page from bren.tree_pages where epoch = number
  ) as next
  where status = 'hashing'
$$;

-- A page depends on nothing that can still change, so a second worker's copy is the same, and is dropped.
create function bren.save_tree_page(p_epoch integer, p_page integer, p_hashes text) returns void
language plpgsql set search_path = '' as $$
begin
  -- The epoch may have been abandoned since the page was read.
  perform from bren.epochs where number = p_epoch and status = 'hashing' for no key update;
  if not found then
    return;
  end if;
  insert into bren.tree_pages (epoch, page, hashes) values (p_epoch, p_page, decode(substr(p_hashes, 3), 'hex'))
  on conflict do nothing;
  if found and p_page = 0 then
    update bren.epochs set status = 'sending', root = bren.tree_node(p_epoch, 1) where number = p_epoch;
  end if;
end $$;

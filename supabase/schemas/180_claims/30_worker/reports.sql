create function bren.record_root_attempt(p_epoch integer, p_attempt jsonb) returns void
language sql set search_path = '' as $$
  update bren.epochs set attempt = p_attempt, attempted_at = bren.now() where number = p_epoch
$$;

-- What the contract itself says of the root, in a confirmed block: 'published' or 'revoked'.
create function bren.settle_epoch(p_epoch integer, p_status text, p_transaction_hash text) returns void
language sql set search_path = '' as $$
  update bren.epochs
  set status = p_status, transaction_hash = coalesce(p_transaction_hash, transaction_hash),
    published_at = coalesce(published_at, bren.now())
  where number = p_epoch and status in ('sending', 'published')
$$;

-- p_total_claimed is null if the chain could not be read.
create function bren.report_distributor(p_total_claimed text, p_problem text) returns void
language sql set search_path = '' as $$
  update bren.distributor
  set problem = p_problem, total_claimed = coalesce(p_total_claimed::numeric, total_claimed),
    read_at = case when p_total_claimed is null then read_at else bren.now() end
  where is_the_only_row
$$;

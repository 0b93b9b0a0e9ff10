-- The point of no return: a worker broadcasts only what this has taken. It raises its refusals,
-- since a worker does not read its answer.
create function bren.record_root_attempt(p_epoch integer, p_attempt jsonb) returns void
language plpgsql set search_path = '' as $$
declare
  v_epoch bren.epochs;
begin
  perform from bren.distributor for update;
  select * into v_epoch from bren.epochs where number = p_epoch and root is not null for no key update;
  if not found then
    perform bren.reject('epoch_abandoned', format(
      'Epoch %s has been abandoned, so its root must not be sent.', p_epoch));
  elsif bren.unknown_epochs_obstacle() is not null then
    perform bren.reject('unknown_epoch', bren.unknown_epochs_obstacle());
  elsif v_epoch.status = 'sending' and v_epoch.attempt is null then
    perform bren.require_room_for_epoch(0);
  end if;
  update bren.epochs set attempt = p_attempt, attempted_at = bren.now() where number = p_epoch;
end $$;

-- What the contract itself says of the root, in a confirmed block: 'published' or 'revoked'.
create function bren.settle_epoch(p_epoch integer, p_status text, p_transaction_hash text) returns void
language sql set search_path = '' as $$
  update bren.epochs
  set status = p_status, transaction_hash = coalesce(p_transaction_hash, transaction_hash),
    published_at = coalesce(published_at, bren.now())
  where number = p_epoch and status in ('sending', 'published')
$$;

-- The chain has no root for this epoch, and none is on its way.
create function bren.clear_epoch_doubt(p_epoch integer) returns void
language sql set search_path = '' as $$
  update bren.epochs set is_in_doubt = false where number = p_epoch
$$;

-- A node that lags cannot lower it.
create function bren.report_total_owed(p_total_owed text) returns void
language sql set search_path = '' as $$
  update bren.distributor set total_owed = p_total_owed::numeric where total_owed < p_total_owed::numeric
$$;

create function bren.report_mint_limit(p_limit text) returns void
language sql set search_path = '' as $$
  update bren.distributor set mint_limit = nullif(p_limit::numeric, 2::numeric ^ 256 - 1) where is_the_only_row
$$;

-- p_total_claimed is null if the chain could not be read.
create function bren.report_distributor(p_total_claimed text, p_problem text) returns void
language sql set search_path = '' as $$
  update bren.distributor
  set problem = p_problem, total_claimed = coalesce(p_total_claimed::numeric, total_claimed),
    read_at = case when p_total_claimed is null then read_at else bren.now() end
  where is_the_only_row
$$;

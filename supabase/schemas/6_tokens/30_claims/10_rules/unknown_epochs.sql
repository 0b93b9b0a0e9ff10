-- What the distributor owes beyond this database's epochs. Every epoch raises the contract's totalOwed,
-- so above zero the chain has one that is not here: it came after a restored backup, or from a thief.
-- Its points still look due, and the next epoch would pay them again to anyone who has changed wallet.
--
-- Example: the backup ends at epoch 1, of 30 in all, and the contract owes 50. Up to 20 can be paid twice.
create function bren.unknown_epochs_amount() returns numeric
language sql stable set search_path = '' as $$
  select greatest(0, total_owed - greatest(
    accepted_owed, (select max(total) from bren.epochs where status in ('published', 'revoked'))))
  from bren.distributor
$$;

-- Why no root may be signed until the operator has acted, or null.
create function bren.unknown_epochs_obstacle() returns text
language sql stable set search_path = '' as $$
  select 'The chain has an epoch that this database does not know, as after restoring an older backup. '
    'Another epoch could pay the same points twice. The operator must first run "bren recover-epochs".'
  where bren.unknown_epochs_amount() > 0
$$;

-- What each epoch gave each wallet: points at that epoch's rate, and grants.
create view bren.wallet_gains with (security_invoker) as
select wallet, epoch, sum(points) as points, sum(amount) as amount
from (
  select wallet::text collate "C", epoch, assigned.points, assigned.points * rate as amount
  from bren.point_assignments as assigned join bren.epochs on number = epoch
  union all
  select wallet::text collate "C", epoch, 0, amount from bren.airdrop_grants where epoch is not null
) as gains group by wallet, epoch;

-- Each leaf must be the sum of its wallet's gains so far. Gains are positive, so none has ever fallen.
create function bren.audit_leaves() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  select format('wallet %s in epoch %s', wallet, epoch), coalesce(earned::text, 'no change'), coalesce(total::text, 'no change')
  from (select wallet, epoch, sum(amount) over (partition by wallet order by epoch) as earned from bren.wallet_gains) as gains
  full join (select wallet::text, epoch, total from bren.leaves left join bren.leaf_places using (place)) as leaves
    using (wallet, epoch)
  where earned is distinct from total;
$$;

-- Each epoch's figures must be those of its gains, and its root that of its stored tree.
create function bren.audit_epochs() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  with sums as (
    select epoch, sum(points) as points, sum(amount) as amount, count(*) filter (where is_first) as newcomers
    from (select *, epoch = min(epoch) over (partition by wallet) as is_first from bren.wallet_gains) as gains
    group by epoch
  )
  select format('epoch %s', number), expected, stated
  from (
    select number,
      format('%s points and %s added, %s in all to %s wallets, root %s',
        coalesce(sums.points, 0), coalesce(amount, 0), coalesce(sum(amount) over so_far, 0),
        coalesce(sum(newcomers) over so_far, 0), bren.tree_node(number, 1)) as expected,
      format('%s points and %s added, %s in all to %s wallets, root %s', epochs.points, added, total, wallets, root) as stated
    from bren.epochs left join sums on epoch = number
    window so_far as (order by number)
  ) as compared
  where expected <> stated;
$$;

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
      format('%s points and %s added, %s in all to %s wallets, root %s', epochs.points, added, total, wallets, root)
        as stated
    from bren.epochs left join sums on epoch = number
    where status <> 'abandoned'
    window so_far as (order by number)
  ) as compared
  where expected <> stated
  union all
  select format('epoch %s', number), 'nothing added, as it was abandoned', format('%s added', amount)
  from bren.epochs join sums on epoch = number where status = 'abandoned';
$$;

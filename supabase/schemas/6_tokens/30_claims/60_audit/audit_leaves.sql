-- Each leaf must be the sum of its wallet's gains so far. Gains are positive, so none has ever fallen.
create function bren.audit_leaves() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  select format('wallet %s in epoch %s', wallet, epoch), coalesce(earned::text, 'no change'),
    coalesce(total::text, 'no change')
  from (select wallet, epoch, sum(amount) over (partition by wallet order by epoch) as earned from bren.wallet_gains)
    as gains
  full join (select wallet::text, epoch, total from bren.leaves left join bren.leaf_places using (place)) as leaves
    using (wallet, epoch)
  where earned is distinct from total;
$$;

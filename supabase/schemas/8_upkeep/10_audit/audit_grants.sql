-- Each airdrop grant is a row of a list, and each such row a grant.
create function bren.audit_grants() returns setof bren.audit_finding
language sql stable set search_path = '' as $$
  select 'grant ' || coalesce(granted.id::text, key),
    coalesce(listed.amount || ' to ' || listed.wallet, 'no grant'),
    coalesce(granted.amount || ' to ' || granted.wallet, 'no grant')
  from bren.listed_grants as listed full join bren.airdrop_grants as granted using (key)
  where (listed.amount, listed.wallet) is distinct from (granted.amount, granted.wallet);
$$;

-- Null before the wallet's first epoch.
create function bren.leaf_total(p_place integer, p_epoch integer) returns numeric
language plpgsql stable set search_path = '' set enable_seqscan = off as $$
begin
  return (select total from bren.leaves where place = p_place and epoch <= p_epoch order by epoch desc limit 1);
end $$;

-- The only writer of leaves, and it only adds. The caller has locked the epoch.
create function bren.add_to_leaves(p_epoch integer, p_wallets text[], p_amounts numeric[]) returns void
language plpgsql set search_path = '' set enable_seqscan = off set jit = off as $$
declare
  v_wallets integer := (select wallets from bren.epochs where number = p_epoch);
  v_amount numeric := (select coalesce(sum(amount), 0) from unnest(p_amounts) as amount);
  v_newcomers integer;
begin
  insert into bren.leaf_places (wallet, place)
  select wallet, v_wallets + row_number() over (order by wallet) - 1
  from (select distinct unnest(p_wallets) collate "C" as wallet) as paid
  where (select place from bren.leaf_places where leaf_places.wallet = paid.wallet) is null;
  get diagnostics v_newcomers = row_count;

  with paid as materialized (
    select (select place from bren.leaf_places where leaf_places.wallet = paid.wallet) as place, sum(amount) as amount
    from unnest(p_wallets, p_amounts) as paid (wallet, amount) group by wallet
  )
  insert into bren.leaves (place, epoch, total)
  select place, p_epoch, amount + coalesce(bren.leaf_total(place, p_epoch), 0) from paid
  on conflict (place, epoch) do update set total = excluded.total;

  update bren.epochs set wallets = wallets + v_newcomers, added = added + v_amount, total = total + v_amount
  where number = p_epoch;
end $$;

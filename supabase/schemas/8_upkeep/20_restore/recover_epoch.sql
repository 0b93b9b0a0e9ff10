-- Enters an epoch that is on the chain and not in the backup, up to the hashing of its tree. p_leaves is
-- [wallet, total] for each place, and p_at the time of its block. No other epoch is under way.
--
-- A tree names wallets and not members. So each wallet's gain is put down to its waiting grants, then to
-- the points that its owner was due at p_at, at the present rate. The rest becomes a grant. That is
-- harmless if it came from tips that the backup lacks. But it may be the points of a member who linked
-- the wallet after the backup, and those are still due: `atRisk` is the most that this can cost.
--
-- Example, at a rate of 1: a wallet gained 35, has a waiting grant of 5, and its owner was due 20 points.
-- The grant and the points are taken, and 10 is unexplained. If all others are due 4 points, 4 is at risk.
create function bren.recover_epoch(p_number integer, p_at timestamptz, p_leaves jsonb) returns jsonb
language plpgsql set search_path = '' set jit = off as $$
declare
  v_rate numeric := (select rate from bren.distributor);
  v_last_member_id bigint := (select coalesce(max(id), 0) from bren.members);
  -- An abandoned epoch keeps its number.
  v_number integer := greatest(p_number, (select max(number) + 1 from bren.epochs));
  v_wallets text[];
  v_gains numeric[];
  v_is_other_history boolean;
  v_points bigint;
  v_unexplained numeric;
begin
  if v_rate is null then
    perform bren.reject('no_rate', 'First set what a point was worth in that epoch, at /admin/claims.');
  end if;
  select array_agg(wallet) filter (where gain > 0), array_agg(gain) filter (where gain > 0),
    bool_or(gain < 0 or is_moved)
  into v_wallets, v_gains, v_is_other_history
  from (
    select leaf ->> 0 as wallet, known.place is not null and known.wallet is distinct from leaf ->> 0 as is_moved,
      (leaf ->> 1)::numeric - coalesce(bren.leaf_total(known.place, v_number), 0) as gain
    from jsonb_array_elements(p_leaves) with ordinality as listed (leaf, ordinal)
    full join bren.leaf_places as known on known.place = ordinal - 1
  ) as compared;
  if v_is_other_history or v_wallets is null then
    perform bren.reject('other_history', format(
      'The tree of epoch %s does not follow from this database''s epochs.', p_number));
  end if;

  insert into bren.epochs (number, status, rate, as_of, assigned_through, wallets, total, published_at)
  select v_number, 'hashing', v_rate, p_at, v_last_member_id, jsonb_array_length(p_leaves), coalesce(max(total), 0),
    least(p_at, bren.now())
  from bren.epochs where status <> 'abandoned';
  insert into bren.leaf_places (wallet, place)
  select leaf ->> 0, ordinal - 1 from jsonb_array_elements(p_leaves) with ordinality as listed (leaf, ordinal)
  on conflict (place) do nothing;
  perform bren.add_to_leaves(v_number, v_wallets, v_gains);

  update bren.airdrop_grants set epoch = v_number
  where id in (
    select id from (
      select id, gain, sum(amount) over (partition by gains.wallet order by id) as so_far
      from unnest(v_wallets, v_gains) as gains (wallet, gain)
      join bren.airdrop_grants as grants on grants.wallet = gains.wallet
      where epoch is null and created_at <= p_at
    ) as waiting where so_far <= gain);

  with owners as (
    -- A member's points go to one wallet in an epoch, and two members may have verified the same one.
    select distinct on (member_id) member_id, rest.wallet, due, div(amount, v_rate) as room
    from bren.unexplained_gains(v_number, v_wallets, v_gains) as rest
    join bren.member_wallets as owned on owned.wallet = rest.wallet collate "C"
    join bren.unassigned_points(p_at, 0, v_last_member_id) as unassigned using (member_id)
    where due > 0
    order by member_id, unassigned.wallet is distinct from rest.wallet, amount desc
  ), shares as (
    select member_id, wallet, least(due, room - (sum(due) over (partition by wallet order by member_id) - due))
      as points
    from owners
  ), assigned as (
    insert into bren.point_assignments (epoch, member_id, wallet, points)
    select v_number, member_id, wallet, points from shares where points > 0
    returning *
  ), counted as (
    insert into bren.claimants (member_id, assigned) select member_id, points from assigned
    on conflict (member_id) do update set assigned = claimants.assigned + excluded.assigned
  )
  select coalesce(sum(points), 0) into v_points from assigned;
  update bren.epochs set points = v_points where number = v_number;

  with granted as (
    insert into bren.airdrop_grants (key, wallet, amount, reason, epoch)
    select format('recovered:%s:%s', v_number, wallet), wallet, amount, format('Recovered from epoch %s', p_number),
      v_number
    from bren.unexplained_gains(v_number, v_wallets, v_gains)
    returning key, wallet, amount
  ), listed as (
    insert into bren.listed_grants (key, wallet, amount) table granted
  )
  select coalesce(sum(amount), 0) into v_unexplained from granted;

  return jsonb_build_object(
    'number', v_number, 'points', v_points, 'rate', v_rate::text, 'unexplained', v_unexplained::text,
    'atRisk', bren.recovery_risk(p_at, v_wallets, v_gains, v_unexplained)::text);
end $$;

-- The most that is still owed although a recovered epoch, of the time p_at, may have paid it.
create function bren.recovery_risk(p_at timestamptz, p_wallets text[], p_gains numeric[], p_unexplained numeric)
returns numeric
language sql stable set search_path = '' as $$
  with still_due as (
    select due * (select rate from bren.distributor) as amount,
      member_id in (select member_id from bren.member_wallets where wallet in (select unnest(p_wallets))) as has_gained
    from bren.unassigned_points(p_at, 0, (select max(id) from bren.members)) where due > 0
  ), still_waiting as (
    select least(gain, sum(amount)) as amount
    from unnest(p_wallets, p_gains) as gains (wallet, gain)
    join bren.airdrop_grants as grants on grants.wallet = gains.wallet
    where epoch is null and created_at <= p_at
    group by gains.wallet, gain
  )
  -- An epoch takes all that a member is due. If some seems left, it may have paid at a lower rate.
  select coalesce(sum(amount) filter (where has_gained), 0)
    + least(p_unexplained, coalesce(sum(amount) filter (where not has_gained), 0))
    -- Grants are matched oldest first, and an older one may have been withdrawn.
    + (select coalesce(sum(amount), 0) from still_waiting)
  from still_due
$$;

-- The part of each wallet's gain in an epoch that no assignment or grant accounts for yet.
create function bren.unexplained_gains(p_epoch integer, p_wallets text[], p_gains numeric[])
returns table (wallet text, amount numeric)
language sql stable set search_path = '' as $$
  select gains.wallet, gain - coalesce(explained.amount, 0)
  from unnest(p_wallets, p_gains) as gains (wallet, gain)
  left join bren.wallet_gains as explained on explained.wallet = gains.wallet collate "C" and epoch = p_epoch
  where gain > coalesce(explained.amount, 0)
$$;

-- What an epoch would add, and what it would leave for later. Only what this has shown can be published.
create function bren.epoch_preview(p_as_of timestamptz, p_rate numeric) returns jsonb
language plpgsql set search_path = '' set jit = off set work_mem = '32MB' as $$
declare
  v_preview jsonb;
  v_wallets text[];
  v_amounts numeric[];
begin
  with members as materialized (
    select *, wallet is not null and not is_blocked as is_paid
    from bren.unassigned_points(p_as_of, 0, (select max(id) from bren.members))
  ), grants as materialized (
    select * from bren.waiting_grants where created_at <= p_as_of
  ), gains as materialized (
    select wallet, min(member_id) as member_id, sum(points) as points, sum(granted) as granted,
      sum(points) * p_rate + sum(granted) as amount
    from (
      select wallet collate "C", member_id, due as points, 0 as granted from members where is_paid and due > 0
      union all
      select wallet collate "C", null, 0, amount from grants where not is_blocked
    ) as parts group by wallet
  )
  select jsonb_build_object(
    'asOf', p_as_of, 'wallets', count(*), 'points', coalesce(sum(points), 0),
    'granted', coalesce(sum(granted), 0)::text, 'amount', coalesce(sum(amount), 0)::text,
    'blockedGrants', (select coalesce(sum(amount), 0)::text from grants where is_blocked),
    'largest', array(
      select jsonb_build_object(
        'wallet', wallet, 'memberId', member_id, 'name', bren.member_name(member_id), 'points', points,
        'granted', granted::text, 'amount', amount::text)
      from (select * from gains order by amount desc, wallet limit 10) as largest order by amount desc, wallet),
    'waiting', (
      select jsonb_build_object(
        'noWallet', coalesce(sum(due) filter (where wallet is null and not is_blocked), 0),
        'blocked', coalesce(sum(due) filter (where is_blocked), 0),
        'recent', coalesce(sum(recent), 0), 'debt', coalesce(sum(debt), 0))
      from members)),
    array_agg(wallet order by wallet), array_agg(amount order by wallet)
  into v_preview, v_wallets, v_amounts from gains;

  -- The Data API makes a GET read-only.
  if v_wallets is not null and not current_setting('transaction_read_only')::boolean then
    perform bren.remember_preview(p_as_of, v_wallets, v_amounts);
  end if;
  return v_preview;
end $$;

-- Why no epoch can be made with the present token, or null.
create function bren.claims_obstacle() returns text
language sql stable set search_path = '' as $$
  select case
    when token.address is null then 'No token is configured yet. Run "bren setup" to deploy one with its distributor.'
    when distributor.address is null then format(
      'No distributor can mint %s yet. Run "bren setup" to deploy one. Claims mint new tokens, so a token '
      'that Bren may not mint can pay for codes, but not for points.', token.symbol)
    when (distributor.chain_id, token_address) <> (token.chain_id, token.address) then format(
      'The distributor mints %s at %s, which is no longer the community''s token. What was published can '
      'still be claimed, but no epoch can be added.', distributor.symbol, token_address)
  end
  from (values (true)) as one left join bren.token on true left join bren.distributor on true
$$;

-- What an epoch would add, and what it would leave for later.
create function bren.epoch_preview(p_as_of timestamptz, p_rate numeric) returns jsonb
language sql stable set search_path = '' set jit = off set work_mem = '32MB' as $$
  with members as materialized (
    select *, wallet is not null and not is_blocked as is_paid
    from bren.unassigned_points(p_as_of, 0, (select max(id) from bren.members))
  ), gains as materialized (
    select wallet, min(member_id) as member_id, sum(points) as points, sum(granted) as granted,
      sum(points) * p_rate + sum(granted) as amount
    from (
      select wallet collate "C", member_id, due as points, 0 as granted from members where is_paid and due > 0
      union all
      select wallet collate "C", null, 0, amount from bren.airdrop_grants where epoch is null and created_at <= p_as_of
    ) as parts group by wallet
  )
  select jsonb_build_object(
    'asOf', p_as_of, 'wallets', count(*), 'points', coalesce(sum(points), 0),
    'granted', coalesce(sum(granted), 0)::text, 'amount', coalesce(sum(amount), 0)::text,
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
      from members))
  from gains
$$;

-- Takes or renews the lease, and gives a ClaimsState of shared/claims/state.ts. Null with no distributor, and
-- while another worker has the lease, which one that dies loses after 30 seconds.
create function bren.take_claims_turn(p_lease uuid) returns jsonb
language plpgsql set search_path = '' as $$
begin
  update bren.distributor set lease = p_lease, busy_until = bren.now() + interval '30 seconds'
  where lease = p_lease or busy_until <= bren.now();
  if not found then
    return null;
  end if;
  return (
    select jsonb_build_object(
      'distributor', bren.distributor_json(), 'deployedBlock', deployed_block,
      'confirmations', confirmations, 'maxFeePerGas', max_fee_per_gas::text,
      'epoch', (
        select jsonb_build_object(
          'number', number, 'status', status, 'root', root, 'total', total::text, 'attempt', attempt,
          'attemptedSecondsAgo', extract(epoch from bren.now() - attempted_at),
          'doubt', case when is_in_doubt and attempt is null then jsonb_build_object(
            'publisher', publisher, 'totalBefore', (total - added)::text) end)
        from bren.epochs
        where status not in ('revoked', 'abandoned')
          -- A pause or a lowered ceiling holds a root that is not signed yet. One in doubt is only looked for.
          and (status <> 'sending' or attempt is not null or is_in_doubt or bren.epoch_refusal(0) is null)
        order by number desc limit 1))
    from bren.distributor, bren.token);
end $$;

-- Never fails its caller: cron finds whatever is missed.
create function bren.wake_claims_worker() returns void
language plpgsql set search_path = '' as $$
begin
  perform bren.call_function('worker/claims');
exception when others then
  raise warning 'The epoch waits for cron: %', sqlerrm;
end $$;

-- Releases the lease. A fresh call, with CPU of its own, takes over any tree that is still being built.
create function bren.end_claims_turn(p_lease uuid, p_hand_over boolean) returns void
language plpgsql set search_path = '' as $$
begin
  update bren.distributor set lease = null, busy_until = '-infinity' where lease = p_lease;
  if found and (p_hand_over or exists (select from bren.epochs where status in ('assigning', 'hashing'))) then
    perform bren.wake_claims_worker();
  end if;
end $$;

-- Also has the newest root looked at now and then, in case the chain has lost it.
create function bren.advance_claims() returns bigint
language plpgsql set search_path = '' as $$
begin
  perform from bren.distributor
  where busy_until <= bren.now() and exists (select from bren.epochs where status not in ('revoked', 'abandoned')) and (
    exists (select from bren.epochs where status in ('assigning', 'hashing', 'sending'))
    or problem is not null or read_at is null or read_at < bren.now() - interval '15 minutes');
  if not found then
    return 0;
  end if;
  perform bren.call_function('worker/claims');
  return 1;
end $$;

insert into bren.jobs (name, schedule, overdue_after, purpose) values
  ('advance_claims', '* * * * *', '5 minutes', 'Call the worker while an epoch is being published');

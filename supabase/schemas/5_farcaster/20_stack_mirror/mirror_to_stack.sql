-- Queues the difference between Bren's figures and Stack's, and returns how many events that is.
-- Comparing figures keeps the mirror off the tip's path, and covers voids, links, new weeks and
-- changed addresses alike. bren.run_job runs one at a time.
create function bren.mirror_to_stack() returns bigint
language plpgsql set search_path = '' as $$
declare
  c_events_per_request constant integer := 100;
  v_names text[] := (
    select array_remove(array[case when mirrors_points then 'points' end,
      case when mirrors_allowances then 'allowance' end], null)
    from bren.stack_mirror_settings);
  v_events bigint;
begin
  if v_names = '{}' then
    return 0;
  end if;

  with addressed as (
    -- A linked wallet, or else the primary address of a Farcaster account.
    select distinct on (member_id) member_id, coalesce(verified_addresses[1], external_id) as account
    from bren.identities left join bren.farcaster_profiles on identity_id = identities.id
    where platform = 'wallet' or verified_addresses <> '{}'
    order by member_id, platform <> 'wallet', linked_at, id
  ), wanted as (
    select name, account, sum(case name
      when 'points' then bren.points(member_id, 'received', 'all')
      else (bren.allowance(member_id) ->> 'remaining')::bigint end) as points
    from addressed, unnest(v_names) as name
    group by 1, 2
  ), changes as (
    select name, account, coalesce(wanted.points, 0) as figure,
      coalesce(wanted.points, 0) - coalesce(sent.points, 0) as points,
      row_number() over (order by name, account) - 1 as place
    from wanted full join (select * from bren.stack_figures where name = any (v_names)) as sent using (name, account)
    where coalesce(wanted.points, 0) <> coalesce(sent.points, 0)
  ), stored as (
    insert into bren.stack_figures (name, account, points) select name, account, figure from changes
    on conflict (name, account) do update set points = excluded.points
  ), queued as (
    insert into bren.outbox (service, lane, payload)
    select 'stack', 'events', jsonb_build_object('events', jsonb_agg(jsonb_build_object(
      'name', name, 'account', account, 'points', points,
      'uniqueId', gen_random_uuid(), 'timestamp', bren.iso_time(bren.now())) order by place))
    from changes group by place / c_events_per_request
  )
  select count(*) into v_events from changes;
  return v_events;
end $$;

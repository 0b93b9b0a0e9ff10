-- Queues one notification for each account with news, and returns how many. News for an account
-- that has one waiting, or has had a day's worth, stays to be summed into the next.
create function bren.notify_of_tips() returns bigint
language plpgsql set search_path = '' as $$
declare
  c_most_a_day constant integer := 100;
  v_now timestamptz := bren.now();
  v_queued bigint;
begin
  perform bren.gather_tip_news();

  with ready as (
    select identities.id, external_id as fid
    from bren.tip_news join bren.identities on identities.id = identity_id
    where not exists (
      select from bren.outbox where service = 'mini_app' and lane = external_id collate "default"
        and status = 'pending')
    group by identities.id
    having bool_or(told_at is null)
      and count(distinct told_at) filter (where told_at > v_now - interval '1 day') < c_most_a_day
  ), told as (
    update bren.tip_news set told_at = v_now from ready
    where identity_id = ready.id and told_at is null
    returning fid, entry_id, tip_id
  )
  insert into bren.outbox (service, lane, payload)
  select 'mini_app', fid, jsonb_build_object(
    'id', 'tips-' || max(entry_id),
    'amount', sum(amount),
    'senders', count(distinct sender_id),
    'from', bren.member_name((array_agg(sender_id order by entry_id desc))[1]),
    'value', case when count(*) = 1 then min(value) end)
  from told join bren.tips on tips.id = tip_id
  where status = 'paid'
  group by fid;
  get diagnostics v_queued = row_count;

  if v_queued > 0 then
    perform bren.call_worker();
  end if;
  return v_queued;
end $$;

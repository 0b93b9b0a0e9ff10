-- Deletes what no balance depends on. Messages stay: their keys are what makes a tip count once.
create function bren.prune() returns bigint
language plpgsql set search_path = '' as $$
declare
  v_now timestamptz := bren.now();
  v_deleted bigint;
begin
  with sent as (
    delete from bren.outbox where status in ('sent', 'expired') and finished_at < v_now - interval '7 days' returning 1
  ), dead as (
    delete from bren.outbox where status = 'dead' and finished_at < v_now - interval '90 days' returning 1
  ), lanes as (
    delete from bren.outbox_lanes where ready_at < v_now - interval '1 day' returning 1
  ), authors as (
    delete from bren.message_authors where recorded_at < v_now - interval '30 days' returning 1
  ), prompts as (
    delete from bren.prompts where settled_at < v_now - interval '7 days' returning 1
  ), challenges as (
    delete from bren.wallet_challenges where expires_at < v_now - interval '1 hour' returning 1
  ), tokens as (
    delete from bren.link_tokens where expires_at < v_now - interval '1 day' returning 1
  ), snapshots as (
    delete from bren.link_snapshots using bren.links where links.id = link_id and bren.reversible_until(links) < v_now
    returning 1
  )
  select count(*) into v_deleted
  from (
    table sent union all table dead union all table lanes union all table authors union all table tokens
    union all table challenges union all table snapshots union all table prompts
  ) as deleted;

  -- Cron stamps its log by the real clock. Other applications' jobs keep their history.
  if to_regclass('cron.job_run_details') is not null then
    with runs as (
      delete from cron.job_run_details
      where starts_with(command, 'select bren.run_job(') and start_time < now() - interval '7 days' returning 1
    )
    select v_deleted + count(*) into v_deleted from runs;
  end if;
  return v_deleted;
end $$;

-- Whether each kind of background work is keeping up. Monitors ask often, so it reads only open work.
create function bren.health() returns jsonb
language sql stable set search_path = '' as $$
  select jsonb_build_object(
    'jobs', not exists (select from bren.overdue_jobs()),
    'outbox', not exists (
      select from bren.outbox
      where status = 'pending' and expires_at > bren.now() and created_at < bren.now() - interval '15 minutes'),
    'payouts', not exists (
      select from bren.payouts where status in ('queued', 'sending')
        and created_at < bren.now() - interval '30 minutes'))
$$;

import { expect, test } from 'vitest';
import { setClock } from '../support/index.ts';
import { freshDashboard, outcomeOf } from './helpers.ts';

async function withJobs() {
  const dashboard = await freshDashboard();
  const job = async (wanted: string) =>
    (await dashboard.admin.call('job_status')).find(
      ({ name }: { name: string }) => name === wanted,
    );
  return { ...dashboard, job };
}

test('a job is overdue by its own interval, even if it has never run', async () => {
  const { sql, job, runJob } = await withJobs();
  expect(await job('close_weeks')).toMatchObject({ lastRunAt: null, overdue: false });
  await setClock(sql, new Date(Date.now() + 2 * 3600_000).toISOString());
  expect(await job('close_weeks')).toMatchObject({ overdue: true, lastFailure: null });
  expect(await job('prune')).toMatchObject({ overdue: false });
  await runJob('close_weeks');
  expect(await job('close_weeks')).toMatchObject({ overdue: false, lastAffected: 0 });
});

test("a job's last failure comes from cron's log, and stops counting after a success", async () => {
  const { sql, job, runJob } = await withJobs();
  await sql`
    create schema cron;
    create table cron.job_run_details (
      runid bigserial, command text, status text, return_message text,
      start_time timestamptz default now() - interval '1 second', end_time timestamptz);
    insert into cron.job_run_details (command, status, return_message) values
      ('select bren.run_job(''close_weeks'')', 'failed', 'ERROR: older'),
      ('select bren.run_job(''close_weeks'')', 'failed', 'ERROR: newer'),
      ('select bren.run_job(''prune'')', 'succeeded', '1 row'),
      ('select other_app.prune()', 'failed', 'ERROR: not ours')`.simple();

  const lastFailure = { message: 'ERROR: newer' };
  expect(await job('close_weeks')).toMatchObject({ failing: true, lastFailure });
  expect(await job('prune')).toMatchObject({ failing: false, lastFailure: null });
  await runJob('close_weeks');
  expect(await job('close_weeks')).toMatchObject({ failing: false, lastFailure });
});

test('a retried dead letter is offered to the worker again, and a sent one never is', async () => {
  const { admin, sql } = await freshDashboard();
  await sql`
    insert into bren.outbox (service, lane, payload, status, attempts, finished_at) values
      ('telegram', 'a', '{}', 'dead', 10, now()), ('telegram', 'b', '{}', 'dead', 1, now()),
      ('telegram', 'c', '{}', 'sent', 1, now()), ('slack', 'd', '{}', 'dead', 1, now())`;
  const retry = (args = {}) => admin.call('retry_dead_letters', { service: 'telegram', ...args });

  expect(await retry({ outbox_id: 1 })).toBe(1);
  expect(await outcomeOf(retry({ outbox_id: 1 }))).toBe('nothing_to_retry');
  expect(await outcomeOf(retry({ outbox_id: 3 }))).toBe('nothing_to_retry');
  expect(await admin.query('select service, waiting, dead from admin_backlog order by 1')).toEqual([
    { service: 'slack', waiting: 0, dead: 1 },
    { service: 'telegram', waiting: 1, dead: 1 },
  ]);
  expect(await retry()).toBe(1);

  const [claimed] = await sql`select bren.claim_outbox('["telegram", "slack"]', null, 10) as batch`;
  expect(claimed!.batch.rows).toMatchObject([{ lane: 'a' }, { lane: 'b' }]);
  expect(await sql`select attempts from bren.outbox where id = 1`).toEqual([{ attempts: 1 }]);
});

import { expect, onTestFinished, test } from 'vitest';
import { startCron } from '#local/stand-ins/supabase/cron.ts';
import { createDatabase, startBren } from '../support/index.ts';

test('the timer repeats a job, never beside itself, and logs one that fails', async () => {
  const { url, sql, drop } = await createDatabase();
  onTestFinished(drop);
  // Schedules with a field for seconds, which pg_cron lacks, keep this test short.
  await sql`
    create table bren.sample_runs (job text);
    create function bren.quick() returns bigint language sql
      as $$ insert into bren.sample_runs values ('quick') returning 1 $$;
    create function bren.stuck() returns bigint language sql
      as $$ select pg_advisory_xact_lock(1); select 0 $$;
    create function bren.faulty() returns bigint language plpgsql
      as $$ begin raise 'sample failure'; end $$;
    delete from bren.jobs;
    insert into bren.jobs (name, schedule, purpose, overdue_after)
    select name, '* * * * * *', 'A sample', '1 hour' from unnest('{quick,stuck,faulty}'::text[]) name;
  `.simple();
  const logs: string[] = [];
  const cron = await startCron(url, (line) => logs.push(line));
  onTestFinished(() => cron.stop());
  expect(logs).toContain('[cron] faulty failed: sample failure');

  const runs = async () => (await sql`select from bren.sample_runs`).length;
  await sql.begin(async (blocker) => {
    await blocker`select pg_advisory_xact_lock(1)`;
    const before = await runs();
    await expect.poll(runs).toBeGreaterThanOrEqual(before + 3);
    const waiting = await sql`
      select from pg_stat_activity
      where datname = current_database() and wait_event_type = 'Lock'`;
    expect(waiting).toHaveLength(1);
  });
});

test('net.http_post reaches the worker with the secrets in Vault, only after commit', async () => {
  const { sql, stop } = await startBren();
  onTestFinished(stop);
  const post = `
    select net.http_post(
      url := (select decrypted_secret from vault.decrypted_secrets where name = 'bren_api_url')
        || '/functions/v1/worker',
      headers := jsonb_build_object('apikey',
        (select decrypted_secret from vault.decrypted_secrets where name = 'bren_secret_key')),
      body := '{}', timeout_milliseconds := 60000) as id`;

  const rolledBack = sql.begin(async (transaction) => {
    await transaction.unsafe(post);
    throw new Error('changed my mind');
  });
  await expect(rolledBack).rejects.toThrow('changed my mind');
  const [committed] = await sql.unsafe(post);

  await expect
    .poll(() => sql`select id, status_code / 100 as status_class from net._http_response`)
    .toEqual([{ id: committed!.id, status_class: 2 }]);
});

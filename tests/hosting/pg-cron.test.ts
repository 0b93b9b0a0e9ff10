import { describe, expect, onTestFinished, test } from 'vitest';
import { connect } from '#cli/database/connect.ts';
import { applyMigrations } from '#cli/database/migrations.ts';
import { prepareLikeSupabase } from '#cli/database/platform.ts';
import { startScratchPostgres } from '#cli/database/scratch.ts';
import { jobs } from '#cli/doctor/jobs.ts';
import { fillVault } from '#local/stand-ins/supabase/vault.ts';
import { hasSystemPackage } from '../support/index.ts';
import { missAWeek } from './missed-week.ts';

const API_URL = 'https://project.example';
const POSTGRES_15 = '/usr/lib/postgresql/15';

async function startServer(options?: Parameters<typeof startScratchPostgres>[0]) {
  const server = await startScratchPostgres(options);
  const sql = connect(server.url);
  onTestFinished(() => sql.end().then(() => server.stop()));
  await prepareLikeSupabase(server.url);
  return { url: server.url, sql };
}

describe.runIf(hasSystemPackage('postgresql-15-cron', `${POSTGRES_15}/lib/pg_cron.so`))(
  'on Postgres 15 with the real pg_cron',
  () => {
    test('the migrations schedule every declared job, each one runs, and a missed week is recorded once', async () => {
      const { url, sql } = await startServer({
        binDir: `${POSTGRES_15}/bin`,
        settings: {
          shared_preload_libraries: 'pg_cron',
          'cron.use_background_workers': 'on',
          max_worker_processes: '40',
        },
      });
      await applyMigrations(url);
      // Jobs queue their calls to functions here. Nothing sends them.
      await sql.file('local/stand-ins/supabase/pg-net.sql');
      await fillVault(sql, { bren_api_url: API_URL, bren_secret_key: 'sample' });

      const declared = await sql`
        select schedule, format('select bren.run_job(%L)', name) as command
        from bren.jobs order by command`;
      expect(declared.length).toBeGreaterThan(0);
      const scheduled = () => sql`select schedule, command from cron.job order by command`;
      expect(await scheduled()).toEqual(declared);
      await sql`select bren.schedule_jobs()`;
      expect(await scheduled()).toEqual(declared);

      const expectBudgetCaughtUp = await missAWeek(sql);
      // This pg_cron counts in minutes, so all jobs are brought forward to share one wait.
      await sql`select cron.alter_job(jobid, schedule := '* * * * *') from cron.job`;
      const notYetRun = () => sql`
        select name, (select max(return_message) from cron.job_run_details
                      where command like '%' || name || '%') as cron_said
        from bren.jobs where last_run_at is null`;
      await expect.poll(notYetRun, { timeout: 150_000, interval: 500 }).toEqual([]);
      await expectBudgetCaughtUp();

      const installation = {
        isLocal: false,
        sql,
        dbUrl: url,
        apiUrl: API_URL,
        siteUrl: '',
        env: {},
      };
      expect(await jobs(installation)).toEqual([]);
      await sql`select cron.unschedule('bren_prune')`;
      await sql`select cron.alter_job(jobid, active := false) from cron.job where jobname = 'bren_close_weeks'`;
      expect(await jobs(installation)).toMatchObject([
        { problem: 'close_weeks is turned off.' },
        { problem: 'prune is not scheduled.' },
      ]);
    }, 200_000);
  },
);

test('on Supabase, a migration that cannot schedule its jobs fails and leaves nothing', async () => {
  const { url, sql } = await startServer();
  await sql`create role supabase_admin`;

  await expect(applyMigrations(url)).rejects.toThrow('pg_cron');
  expect(await sql`select from pg_namespace where nspname = 'bren'`).toHaveLength(0);
});

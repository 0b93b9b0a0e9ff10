import { hasTable } from '../database/has-table.ts';
import type { Installation } from '../operator/installation.ts';
import { readVault } from '../database/vault.ts';
import { type Check, type Finding, found, redeploy } from '../operator/check.ts';

async function overdue({ sql, isLocal }: Installation): Promise<Finding[]> {
  const late = await sql<{ name: string; at: string | null }[]>`
    select name, bren.iso_time(last_run_at) as at from bren.jobs
    where name in (select bren.overdue_jobs()) order by name`;
  return late.map(({ name, at }) => ({
    problem: `${name} is overdue: it ${at ? `last ran at ${at}` : 'has never run'}.`,
    remedy: isLocal
      ? 'Look for [cron] in the stack’s output.'
      : `Run \`select bren.run_job('${name}')\` in the SQL editor. If that works, restart the project to restart cron.`,
  }));
}

async function cron({ sql, isLocal }: Installation): Promise<Finding[]> {
  if (isLocal) return [];
  const schedule = 'Run `select bren.schedule_jobs()` in the SQL editor.';
  if (!(await hasTable(sql, 'cron.job')))
    return found([true, 'pg_cron is not installed.', schedule]);

  const jobs = await sql<{ name: string; active: boolean | null; failure: string | null }[]>`
    select name, active, (
      select case when status = 'failed' then return_message end from cron.job_run_details
      where jobid = job.jobid and status in ('failed', 'succeeded') order by runid desc limit 1
    ) as failure
    from bren.jobs left join cron.job on jobname = 'bren_' || name order by name`;
  return jobs.flatMap(({ name, active, failure }) =>
    found(
      [active === null, `${name} is not scheduled.`, schedule],
      [active === false, `${name} is turned off.`, 'Turn it on under Integrations, Cron.'],
      [
        failure,
        `${name} failed: ${failure?.split('\n')[0]}`,
        'Mend that. Its next run catches up.',
      ],
    ),
  );
}

/** A job only queues its call to a function, so it succeeds whatever the answer is. */
async function calls(installation: Installation): Promise<Finding[]> {
  const { sql, apiUrl } = installation;
  const { bren_api_url: url } = await readVault(sql);
  const [last] = (await hasTable(sql, 'net._http_response'))
    ? await sql<{ status_code: number | null; error_msg: string | null }[]>`
        select status_code, error_msg from net._http_response
        where created > now() - interval '10 minutes' order by created desc limit 1`
    : [];
  return found(
    [url !== apiUrl, `Vault’s bren_api_url is not ${apiUrl}.`, redeploy(installation)],
    [
      last && (last.status_code ?? 500) >= 400,
      `The database’s last call to a function ended in ${last?.status_code ?? last?.error_msg}.`,
      `${redeploy(installation)} If it goes on, read the function’s log.`,
    ],
  );
}

export const jobs: Check = async (installation) => [
  ...(await cron(installation)),
  ...(await overdue(installation)),
  ...(await calls(installation)),
];

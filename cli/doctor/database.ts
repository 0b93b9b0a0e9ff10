import { countOf } from '#shared/i18n/numbers.ts';
import { pendingMigrations } from '../database/migrations.ts';
import { type Check, found, redeploy } from '../operator/check.ts';

export const migrations: Check = async (installation) => {
  const pending = await pendingMigrations(installation.sql);
  return found([pending.length, `Not applied: ${pending.join(', ')}.`, redeploy(installation)]);
};

export const admins: Check = async ({ sql, isLocal }) => {
  if (isLocal) return 'the local stack needs none';
  const some = await sql`select from bren.acting_roles() where role = 'admin' limit 1`;
  return found([
    some.length === 0,
    'Nobody can act as an admin.',
    'Run `npx bren admins add <email>`.',
  ]);
};

export const outbox: Check = async ({ sql }) => {
  const rows = await sql<
    { service: string; status: string; total: number; error: string | null }[]
  >`
    select service, status, count(*)::int as total,
      (array_agg(last_error order by id desc) filter (where last_error is not null))[1] as error
    from bren.outbox
    where (status = 'pending' and expires_at > bren.now() and created_at < bren.now() - interval '15 minutes')
      or (status = 'dead' and finished_at > bren.now() - interval '1 day')
    group by service, status order by service, status`;
  return rows.map(({ service, status, total, error }) => {
    const messages = `${countOf(total, 'message')} to ${service}`;
    const cause = error ? ` Last error: ${error}` : '';
    if (status === 'dead') {
      return {
        problem: `Gave up on ${messages} in the last day.${cause}`,
        remedy: 'Mend the cause, then retry the dead letters in the dashboard.',
      };
    }
    return {
      problem: `A backlog of ${messages} is over 15 minutes old.${cause}`,
      remedy: error
        ? 'Mend the cause. They go out at their next attempt, within an hour.'
        : 'Nothing has tried to send them: mend the findings under jobs and functions.',
    };
  });
};

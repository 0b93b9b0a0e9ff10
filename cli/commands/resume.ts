import { InvalidArgumentError } from 'commander';
import { DateTime } from 'luxon';
import { countOf } from '#shared/i18n/numbers.ts';
import { describeCeilings, readCeilings } from '../database/ceilings.ts';
import { withSql } from '../database/connect.ts';
import { databaseCommand, locateDatabase, type DatabaseChoice } from './locate-database.ts';
import { failing } from '../lib/failing.ts';

function parseTime(typed: string): string {
  const time = /^\d{4}-/.test(typed) && DateTime.fromISO(typed, { zone: 'utc' }).toISO();
  if (time) return time;
  throw new InvalidArgumentError('It must be a time in UTC, such as 2027-01-31T14:00.');
}

export const resume = databaseCommand('resume')
  .description('end a pause of payouts and epochs')
  .option(
    '--set-aside-since <time>',
    'first fail the unsent payouts promised since then (UTC), for an admin to retry one by one',
    parseTime,
  )
  .action(async ({ setAsideSince, ...options }: DatabaseChoice & { setAsideSince?: string }) => {
    await withSql(await locateDatabase(options), async (sql) => {
      const { ended, setAside } = await sql.begin(async (tx) => {
        const [aside] = setAsideSince
          ? await tx<[{ count: number }]>`select bren.set_aside_payouts(${setAsideSince}) as count`
          : [];
        const [pause] = await tx<[{ ended: boolean }]>`select bren.end_pause() as ended`;
        return { ended: pause.ended, setAside: aside?.count };
      });
      if (setAside !== undefined) console.log(`Set aside ${countOf(setAside, 'payout')}.`);
      console.log(ended ? 'The pause has ended.' : 'Nothing was paused.');
      console.log(describeCeilings(await readCeilings(sql)).join('\n'));
    }).catch(failing('Resuming failed'));
  });

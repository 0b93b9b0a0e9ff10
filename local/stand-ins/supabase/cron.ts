import { Cron } from 'croner';
import { connect } from '#cli/database/connect.ts';
import { messageOf } from '#cli/lib/errors.ts';
import type { Log, Part } from '#cli/lib/parts.ts';

/** Plays pg_cron: runs each job in bren.jobs now, to catch up, and then on its schedule. */
export async function startCron(dbUrl: string, log: Log): Promise<Part> {
  const sql = connect(dbUrl, 4);
  const timers: Cron[] = [];

  async function run(name: string): Promise<void> {
    try {
      await sql`select bren.run_job(${name})`;
    } catch (error) {
      log(`[cron] ${name} failed: ${messageOf(error)}`);
    }
  }

  async function stop(): Promise<void> {
    for (const timer of timers) timer.stop();
    await sql.end({ timeout: 3 });
  }

  try {
    const jobs = await sql<{ name: string; schedule: string }[]>`
      select name, schedule from bren.jobs`;
    for (const { name, schedule } of jobs) {
      // `protect` skips a run while the last one is still going.
      timers.push(new Cron(schedule, { timezone: 'UTC', protect: true }, () => run(name)));
    }
    await Promise.all(timers.map((timer) => timer.trigger()));
  } catch (error) {
    await stop();
    throw error;
  }
  return { stop };
}

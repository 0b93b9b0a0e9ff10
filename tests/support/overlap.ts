import type { Sql } from 'postgres';
import { expect } from 'vitest';

export type Write = (sql: Sql) => Promise<unknown>;

/** Begins the second write before the first commits, and gives its result. */
export async function overlap(sql: Sql, first: Write, second: Write) {
  const waiting = () => sql`
    select from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'`;
  const { later } = await sql.begin(async (open) => {
    await first(open as unknown as Sql);
    const started = second(sql);
    await expect.poll(waiting).toHaveLength(1);
    return { later: started };
  });
  return later;
}

import type { Sql } from 'postgres';

/** Does now what cron would do over the next minutes. The boards are slow to read until then. */
export async function rollUpBoards(sql: Sql): Promise<void> {
  while ((await sql`select from bren.fold_boards() as folded where folded > 0`).length > 0);
}

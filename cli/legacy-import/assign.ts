import type { Sql } from 'postgres';
import type { LinkedAccount } from '#shared/messages/outcome.ts';

/** The legacy Bren knew people by name alone on two platforms. */
export const ASSIGNABLE_PLATFORMS = 'telegram or slack; for a row, also farcaster, wallet or email';

export interface Side {
  points: number;
  accounts: LinkedAccount[];
}

/** The points that the account has afterwards, and the two members that were joined for it. */
export async function assignImported(
  sql: Sql,
  [who, platform, id]: [string, string, string],
  isDryRun: boolean,
): Promise<{ points: number; sides: Side[] }> {
  await sql`begin`;
  const [{ points }] = await sql<[{ points: string }]>`
    select bren.assign_imported(${who}, ${platform}, ${id}) as points`;
  const [link] = await sql<{ heir: Side; absorbed: Side }[]>`
    select heir, absorbed from bren.links where xmin = pg_current_xact_id()::xid`;
  await sql.unsafe(isDryRun ? 'rollback' : 'commit');
  return { points: Number(points), sides: link ? [link.heir, link.absorbed] : [] };
}

import type { Sql } from 'postgres';
import type { LinkedAccount } from '#shared/messages/outcome.ts';
import { countOf } from '#shared/wording/numbers.ts';
import { withSql } from '../database/connect.ts';
import { databaseCommand, locateDatabase, type DatabaseChoice } from '../database/locate.ts';
import { printable } from '../lib/printable.ts';
import { failing } from './failing.ts';

interface Side {
  points: number;
  accounts: LinkedAccount[];
}

/** The points that the account has afterwards, and the two members that were joined for it. */
async function assignIn(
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

function describeSide({ points, accounts }: Side): string {
  const names = accounts.map(({ platform, handle, name }) => `${platform} ${handle ?? name ?? ''}`);
  return printable(`  ${countOf(points, 'point')}: ${names.join(', ') || 'imported, no account'}`);
}

export const assign = databaseCommand('assign')
  .description('give imported points that are waiting for their owner to an account')
  .argument('<who>', "a waiting @name, or a row's id, from the import's report")
  .argument('<platform>', 'telegram or slack; for a row, also farcaster, wallet or email')
  .argument('<id>', "the account's id, such as 123456789 or T0123:U0456")
  .option('--dry-run', 'show who would be joined, and change nothing')
  .action(
    async (
      who: string,
      platform: string,
      id: string,
      options: DatabaseChoice & { dryRun?: true },
    ) => {
      const { points, sides } = await withSql(await locateDatabase(options), (sql) =>
        assignIn(sql, [who, platform, id], options.dryRun === true),
      ).catch(failing('Nothing was assigned'));
      if (sides.length > 0) console.log(options.dryRun ? 'This would join:' : 'Joined:');
      for (const side of sides) console.log(describeSide(side));
      const total = countOf(points, 'point');
      console.log(
        options.dryRun
          ? `${platform} ${id} would have ${total}. This was a dry run, and nothing was changed.`
          : `${who} is now ${platform} ${id}, who has ${total}.`,
      );
    },
  );

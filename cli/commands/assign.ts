import { countOf } from '#shared/i18n/numbers.ts';
import { withSql } from '../database/connect.ts';
import { databaseCommand, locateDatabase, type DatabaseChoice } from './locate-database.ts';
import { ASSIGNABLE_PLATFORMS, assignImported, type Side } from '../legacy-import/assign.ts';
import { printable } from '../lib/printable.ts';
import { failing } from '../lib/failing.ts';

function describeSide({ points, accounts }: Side): string {
  const names = accounts.map(({ platform, handle, name }) => `${platform} ${handle ?? name ?? ''}`);
  return printable(`  ${countOf(points, 'point')}: ${names.join(', ') || 'imported, no account'}`);
}

export const assign = databaseCommand('assign')
  .description('give imported points that are waiting for their owner to an account')
  .argument('<who>', "a waiting @name, or a row's id, from the import's report")
  .argument('<platform>', ASSIGNABLE_PLATFORMS)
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
        assignImported(sql, [who, platform, id], options.dryRun === true),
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

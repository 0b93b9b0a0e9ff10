import {
  changeCeilings,
  describeCeilings,
  readCeilings,
  type CeilingChanges,
} from '../database/ceilings.ts';
import { withSql } from '../database/connect.ts';
import { databaseCommand, locateDatabase, type DatabaseChoice } from './locate-database.ts';
import { failing } from '../lib/failing.ts';

export const ceilings = databaseCommand('ceilings')
  .description('show or set the most that payouts and epochs may release')
  .option('--payouts <tokens>', 'the most that payouts release in 24 hours, or "none"')
  .option('--epochs <tokens>', 'the most that all epochs add in 7 days, or "none"')
  .option('--fee <gwei>', 'the most that a transaction pays for each unit of gas')
  .action(async (options: DatabaseChoice & CeilingChanges) => {
    const found = await withSql(await locateDatabase(options), async (sql) => {
      await changeCeilings(sql, options).catch(failing('No ceiling was changed'));
      return readCeilings(sql);
    }).catch(failing('The ceilings could not be read'));
    console.log(describeCeilings(found).join('\n'));
  });

import { withSql } from '../database/connect.ts';
import { databaseCommand, locateDatabase, type DatabaseChoice } from './locate-database.ts';
import { failing } from '../lib/failing.ts';

export const pause = databaseCommand('pause')
  .description('stop payouts and epochs until `bren resume`')
  .action(async (options: DatabaseChoice) => {
    const [{ began }] = await withSql(
      await locateDatabase(options),
      (sql) => sql<[{ began: boolean }]>`select bren.begin_pause() as began`,
    ).catch(failing('Nothing was paused'));
    console.log(`Payouts and epochs ${began ? 'are paused' : 'were paused already'}.`);
  });

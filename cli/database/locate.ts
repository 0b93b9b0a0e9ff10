import { Option } from 'commander';
import { readStatus } from '../stack/status.ts';

export function databaseOption(): Option {
  return new Option('--db-url <url>', 'the database, if not that of the local stack').env(
    'BREN_DB_URL',
  );
}

export async function locateDatabase({ dbUrl }: { dbUrl?: string }): Promise<string> {
  return dbUrl ?? (await readStatus()).dbUrl;
}

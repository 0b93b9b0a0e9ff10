import { existsSync } from 'node:fs';
import { Command, Option } from 'commander';
import { CliError } from '../lib/errors.ts';
import { DEPLOY_ENV_FILE, readDeploySettings } from '../deploy/settings.ts';
import { readStatus } from '../lib/status.ts';

export interface DatabaseChoice {
  dbUrl?: string;
  live?: boolean;
  local?: boolean;
}

/** A command that works on one community's database. */
export function databaseCommand(name: string): Command {
  return new Command(name)
    .addOption(new Option('--live', 'use the database of .env.production').conflicts('local'))
    .option('--local', "use the local stack's database")
    .addOption(new Option('--db-url <url>', 'use another database').env('BREN_DB_URL'));
}

/** Once there is a live installation it never guesses: a backup of the wrong one looks like success. */
export async function locateDatabase({ dbUrl, live, local }: DatabaseChoice): Promise<string> {
  if (live) return readDeploySettings().dbUrl;
  if (dbUrl && !local) return dbUrl;
  if (!local && existsSync(DEPLOY_ENV_FILE)) {
    throw new CliError('There is a .env.production here. Say which database: --live or --local.');
  }
  return (await readStatus()).dbUrl;
}

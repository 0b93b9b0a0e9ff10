import { execFile } from 'node:child_process';
import { chown, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { CliError, messageOf } from '../lib/errors.ts';
import { ownDataDir, reachableBinDir, reachableDataDir } from './account.ts';
import { findOwnPostgres, rememberBinDir } from './binaries.ts';
import { embeddedBinDir } from './embedded.ts';
import type { PostgresOptions } from './server.ts';

/** Sorts and folds case by language, as a hosted project does, whatever locales this machine has. */
const TEXT_RULES = ['--encoding=UTF8', '--locale=C', '--locale-provider=icu', '--icu-locale=en-US'];
/** Start-up is read from the log, so it must be in English, and PG* variables must not steer it. */
export const POSTGRES_ENV = { PATH: process.env.PATH, LC_ALL: 'C' };

/** Creates a data folder. The machine's own Postgres may lack ICU or pgcrypto, and is then passed over. */
export async function initialise(options: PostgresOptions): Promise<void> {
  const own = options.binDir ? undefined : findOwnPostgres();
  const isMade =
    own &&
    (await create(own, options, { isOwn: true }).then(
      () => true,
      () => false,
    ));
  if (!isMade) await create(options.binDir ?? (await embeddedBinDir()), options, { isOwn: false });
}

/** Works in a folder beside the real one, so that an interrupted first start leaves no half. */
async function create(
  installed: string,
  options: PostgresOptions,
  { isOwn }: { isOwn: boolean },
): Promise<void> {
  const draft = `${options.dataDir}.new`;
  await rm(draft, { recursive: true, force: true });
  const account = await ownDataDir(draft);

  // initdb wants an empty folder and a password file that its own user can read.
  const passwordFile = join(draft, 'password');
  await writeFile(passwordFile, options.password, { mode: 0o600 });
  await chown(passwordFile, account.uid ?? -1, account.gid ?? -1);
  const dataDir = join(draft, 'data');
  await ownDataDir(dataDir);

  async function run(program: string, args: string[], input?: string): Promise<void> {
    const running = promisify(execFile)(
      join(await reachableBinDir(account, installed), program),
      args,
      { ...account, cwd: dataDir, env: POSTGRES_ENV },
    );
    running.child.stdin?.on('error', () => {}).end(input);
    await running;
  }

  const flags = ['--username=postgres', '--auth=scram-sha-256', ...TEXT_RULES];
  if (options.settings?.fsync === 'off') flags.push('--no-sync');
  try {
    const place = reachableDataDir(account, dataDir);
    await run('initdb', [`--pgdata=${place}`, '--pwfile=../password', ...flags]);
    if (isOwn) {
      const alone = ['--single', '-D', place, '-c', 'exit_on_error=on', 'postgres'];
      await run('postgres', alone, 'begin; create extension pgcrypto; rollback\n');
      await rememberBinDir(dataDir, installed);
    }
    await rename(dataDir, options.dataDir);
  } catch (error) {
    throw new CliError(`Could not create the database: ${messageOf(error)}`);
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
}

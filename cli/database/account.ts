// Postgres refuses to run as root, so root runs it as another user. That user may be shut out of
// the folders above the checkout or the data, and those are not ours to open up.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { chown, cp, lstat, mkdir, mkdtemp, readFile, rename, rm, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { CliError, hasCode } from '../lib/errors.ts';

/** Options for `spawn`. Empty unless this process is root. */
export interface Account {
  uid?: number;
  gid?: number;
}

export function unprivilegedAccount(): Account {
  if (process.getuid?.() !== 0) return {};
  for (const user of ['postgres', 'nobody']) {
    const id = (flag: string): number =>
      Number.parseInt(spawnSync('id', [flag, user], { encoding: 'utf8' }).stdout);
    const uid = id('-u');
    if (uid > 0) return { uid, gid: id('-g') };
  }
  throw new CliError('Postgres cannot run as root. Add a user named postgres for it to run as.');
}

/** Creates the data folder if need be, and returns the account that owns it. */
export async function ownDataDir(dataDir: string): Promise<Account> {
  await mkdir(dataDir, { recursive: true, mode: 0o700 });
  if (process.getuid?.() !== 0) return {};
  const { uid, gid } = await stat(dataDir);
  if (uid !== 0) return { uid, gid };
  const account = unprivilegedAccount();
  await chown(dataDir, account.uid ?? uid, account.gid ?? gid);
  return account;
}

function canReach(account: Account, path: string): boolean {
  return account.uid === undefined || spawnSync('test', ['-x', path], account).status === 0;
}

/** A name for the data folder that works for a process started inside it. */
export function reachableDataDir(account: Account, dataDir: string): string {
  if (canReach(account, dataDir)) return dataDir;
  if (process.platform === 'linux') return '/proc/self/cwd';
  throw new CliError(`Postgres cannot run as root, and other users cannot reach ${dataDir}.`);
}

/** The binaries' own folder, or that of a copy which the account can run. */
export async function reachableBinDir(account: Account, binDir: string): Promise<string> {
  if (canReach(account, join(binDir, 'postgres'))) return binDir;
  const binary = await readFile(join(binDir, 'postgres'));
  const build = createHash('sha256').update(binary).digest('hex').slice(0, 12);
  const copy = `/tmp/bren-postgres-bin-${build}`;
  if (!existsSync(copy)) await copyForEveryone(dirname(binDir), copy);
  if ((await lstat(copy)).uid !== 0) {
    throw new CliError(`${copy} belongs to another user. Remove it and start again.`);
  }
  return join(copy, 'bin');
}

async function copyForEveryone(source: string, target: string): Promise<void> {
  const draft = await mkdtemp(`${target}-`);
  try {
    await cp(source, draft, { recursive: true, verbatimSymlinks: true });
    spawnSync('chmod', ['-R', 'a+rX', draft]);
    await rename(draft, target);
  } catch (error) {
    await rm(draft, { recursive: true, force: true });
    // Another start made the same copy first.
    if (!hasCode(error, 'ENOTEMPTY', 'EEXIST')) throw error;
  }
}

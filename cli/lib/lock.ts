import { link, mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { CliError, hasCode, messageOf } from './errors.ts';
import { readIfPresent } from './files.ts';
import { commandLineOf } from './processes.ts';
import type { Log, Part } from './parts.ts';

const lockPath = (home: string): string => join(home, 'lock');

/** The id of the process that is running a stack in this home, if one still is. */
export async function lockHolder(home: string): Promise<number | undefined> {
  const recorded = (await readIfPresent(lockPath(home))) ?? '';
  const pid = Number.parseInt(recorded);
  // In a container, this process may have the id of the killed one that left the lock.
  return pid !== process.pid && recorded === describe(pid) ? pid : undefined;
}

/** Creates the home if need be, and makes this process the only one that uses it. */
export async function lockHome(home: string, log: Log): Promise<Part> {
  const path = lockPath(home);
  const draft = `${path}.${process.pid}`;
  try {
    await mkdir(home, { recursive: true, mode: 0o700 });
    await writeFile(draft, describe(process.pid) ?? '');
  } catch (error) {
    throw new CliError(`Cannot keep data in ${home} (BREN_HOME): ${messageOf(error)}`);
  }

  try {
    // A hard link is atomic, and fails if the file exists, so only one process gets the lock.
    while (!(await linkIfAbsent(draft, path))) {
      const holder = await lockHolder(home);
      if (holder !== undefined) {
        throw new CliError(
          `Bren is already running in ${home} (process ${holder}). ` +
            'Stop it, or set BREN_HOME and BREN_PORT to run another.',
        );
      }
      log('Removed a stale lock: the last run did not stop cleanly.');
      await rm(path, { force: true });
    }
  } finally {
    await rm(draft);
  }
  return { stop: () => rm(path, { force: true }) };
}

function describe(pid: number): string | undefined {
  const commandLine = commandLineOf(pid);
  return commandLine && `${pid}\n${commandLine}\n`;
}

async function linkIfAbsent(existing: string, path: string): Promise<boolean> {
  try {
    await link(existing, path);
    return true;
  } catch (error) {
    if (hasCode(error, 'EEXIST')) return false;
    throw error;
  }
}

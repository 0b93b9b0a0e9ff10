import { createHash } from 'node:crypto';
import { realpath, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { CliError } from '../lib/errors.ts';
import { readIfPresent } from '../lib/files.ts';
import { commandLineOf } from '../lib/processes.ts';

const SHUTDOWN_TIMEOUT_MS = 60_000;

/** Goes on the server's command line, which ties the process to its data folder. */
export function clusterName(dataDir: string): string {
  return `bren-${createHash('sha256').update(dataDir).digest('hex').slice(0, 12)}`;
}

/**
 * Stops the server that a killed stack left running on this folder, and says whether there was
 * one. The caller must hold the stack's lock.
 */
export async function stopOrphanedPostgres(dataDir: string): Promise<boolean> {
  const pidFile = join(dataDir, 'postmaster.pid');
  const recorded = await readIfPresent(pidFile);
  if (recorded === undefined) return false;

  const pid = Number.parseInt(recorded);
  const name = clusterName(await realpath(dataDir));
  const isRunning = (): boolean => commandLineOf(pid)?.includes(name) ?? false;
  const found = isRunning();
  if (found) process.kill(pid, 'SIGINT');
  for (const deadline = Date.now() + SHUTDOWN_TIMEOUT_MS; isRunning(); await sleep(50)) {
    if (Date.now() > deadline) {
      throw new CliError(`Postgres from an earlier start (process ${pid}) does not stop.`);
    }
  }
  await rm(pidFile, { force: true });
  return found;
}

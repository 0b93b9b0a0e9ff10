import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import type { ChatPlatform } from '#shared/platform-names.generated.ts';
import { CliError } from './errors.ts';
import { START_COMMAND } from './paths.ts';
import { readIfPresent, writeAtomically } from './files.ts';
import { lockHolder } from './lock.ts';
import type { Part } from './parts.ts';
import { homeOf, readEnv } from './env.ts';

/** Each stand-in's base URL. A platform has none when the stack talks to the real one. */
type StandInUrls = Partial<Record<`${ChatPlatform}Url`, string>>;

/** status.json: how other programs find a running stack. */
export interface Status extends StandInUrls {
  siteUrl: string;
  apiUrl: string;
  dbUrl: string;
  publishableKey: string;
  secretKey: string;
  /** The local chain. Absent when BREN_RPC_URL names a node. */
  rpcUrl?: string;
}

const statusPath = (home: string): string => join(home, 'status.json');

/** Throws a CliError unless a stack is running in the home, by default that of BREN_HOME. */
export async function readStatus(home = homeOf(readEnv())): Promise<Status> {
  const text = await readIfPresent(statusPath(home));
  if (text === undefined || (await lockHolder(home)) === undefined) {
    throw new CliError(`Bren is not running in ${home}. Start it with \`${START_COMMAND}\`.`);
  }
  return JSON.parse(text) as Status;
}

export async function publishStatus(home: string, status: Status): Promise<Part> {
  await writeAtomically(statusPath(home), `${JSON.stringify(status, null, 2)}\n`, 0o600);
  return { stop: () => withdrawStatus(home) };
}

export function withdrawStatus(home: string): Promise<void> {
  return rm(statusPath(home), { force: true });
}

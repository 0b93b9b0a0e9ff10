import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { CliError } from '../errors.ts';
import { WORK_DIR } from '../paths.ts';

export const ENV_FILE = join(WORK_DIR, '.env');

const DEFAULT_PORT = 54321;
export const PORTS_RESERVED = 20;
/** How far above BREN_PORT each part listens. */
const PORT_OFFSETS = {
  api: 0,
  site: 1,
  db: 2,
  telegram: 3,
  slack: 4,
  innerSite: 5,
  chain: 10,
  farcaster: 11,
};

export type Ports = typeof PORT_OFFSETS;

/** The environment over `.env`. An empty value counts as unset, and hides the one in `.env`. */
export function readEnv(path = ENV_FILE): Record<string, string> {
  const file = existsSync(path) ? parseEnv(readFileSync(path, 'utf8')) : {};
  const entries = Object.entries({ ...file, ...process.env });
  return Object.fromEntries(entries.filter((entry): entry is [string, string] => !!entry[1]));
}

export function homeOf(env: Record<string, string>): string {
  return resolve(WORK_DIR, env.BREN_HOME ?? '.bren');
}

export function portsOf(env: Record<string, string>): Ports {
  const first = Number(env.BREN_PORT ?? DEFAULT_PORT);
  const highest = 65536 - PORTS_RESERVED;
  if (!Number.isInteger(first) || first < 1024 || first > highest) {
    throw new CliError(`BREN_PORT must be from 1024 to ${highest}, not "${env.BREN_PORT}".`);
  }
  const entries = Object.entries(PORT_OFFSETS).map(([part, offset]) => [part, first + offset]);
  return Object.fromEntries(entries) as Ports;
}

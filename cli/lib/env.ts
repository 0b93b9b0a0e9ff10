import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { WORK_DIR } from './paths.ts';

export type Env = Record<string, string>;

export const ENV_FILE = join(WORK_DIR, '.env');

/** The environment over `.env`. An empty value counts as unset, and hides the one in `.env`. */
export function readEnv(path = ENV_FILE): Env {
  const file = existsSync(path) ? parseEnv(readFileSync(path, 'utf8')) : {};
  const entries = Object.entries({ ...file, ...process.env });
  return Object.fromEntries(entries.filter((entry): entry is [string, string] => !!entry[1]));
}

export function homeOf(env: Env): string {
  return resolve(WORK_DIR, env.BREN_HOME ?? '.bren');
}

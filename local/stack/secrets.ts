import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import * as z from 'zod';
import { CliError } from '#cli/lib/errors.ts';
import { LOCAL_PLATFORMS } from '#platforms/local-platforms.generated.ts';
import type { ChatPlatform } from '#shared/platform-names.generated.ts';
import { readIfPresent, writeAtomically } from '#cli/lib/files.ts';
import { randomSecret } from '../lib/random-secret.ts';

const privateKey = (): string => `0x${randomBytes(32).toString('hex')}`;

/** Each of the stack's own secrets, by the name of the variable that sets it. */
const GENERATORS = {
  BREN_DB_PASSWORD: randomSecret,
  BREN_FAUCET_PRIVATE_KEY: privateKey,
  BREN_JWT_SECRET: randomSecret,
  BREN_PUBLISHABLE_KEY: () => `sb_publishable_${randomSecret()}`,
  BREN_PUBLISHER_PRIVATE_KEY: privateKey,
  BREN_SECRET_KEY: () => `sb_secret_${randomSecret()}`,
  BREN_SIGNING_SECRET: randomSecret,
};

type PlatformSecret = {
  [Name in ChatPlatform]: keyof (typeof LOCAL_PLATFORMS)[Name]['secrets'];
}[ChatPlatform];

export type Secrets = Record<keyof typeof GENERATORS | PlatformSecret, string>;

/** Takes each secret from `given`, and generates those that it lacks. */
export function completeSecrets(given: Record<string, string | undefined>): Secrets {
  const entries = [GENERATORS, ...Object.values(LOCAL_PLATFORMS).map(({ secrets }) => secrets)]
    .flatMap((generators) => Object.entries<() => string>(generators))
    .toSorted(([one], [other]) => (one < other ? -1 : 1))
    .map(([name, make]) => [name, given[name] ?? make()]);
  return Object.fromEntries(entries) as Secrets;
}

/** The secrets kept in the stack's home, under those of the environment, which are never stored. */
export async function loadSecrets(home: string, env: Record<string, string>): Promise<Secrets> {
  const path = join(home, 'secrets.json');
  const text = await readIfPresent(path);
  const stored = completeSecrets(text === undefined ? {} : parseSecrets(path, text));
  const updated = `${JSON.stringify(stored, null, 2)}\n`;
  if (updated !== text) await writeAtomically(path, updated, 0o600);
  return completeSecrets({ ...stored, ...env });
}

function parseSecrets(path: string, text: string): Record<string, string> {
  try {
    return z.record(z.string(), z.string()).parse(JSON.parse(text));
  } catch {
    throw new CliError(`${path} must be a JSON object of strings. It holds the database password.`);
  }
}

import { randomBytes, randomUUID } from 'node:crypto';
import { join } from 'node:path';
import * as z from 'zod';
import { CliError } from '#cli/lib/errors.ts';
import { STAND_IN_BOT } from '#platforms/telegram/local/stand-in/bot-user.ts';
import { readIfPresent, writeAtomically } from '#cli/lib/files.ts';

const random = (): string => randomBytes(24).toString('base64url');
const privateKey = (): string => `0x${randomBytes(32).toString('hex')}`;

/** Each secret, by the name of the variable that sets it. */
const GENERATORS = {
  BREN_DB_PASSWORD: random,
  BREN_FAUCET_PRIVATE_KEY: privateKey,
  BREN_JWT_SECRET: random,
  BREN_PUBLISHABLE_KEY: () => `sb_publishable_${random()}`,
  BREN_PUBLISHER_PRIVATE_KEY: privateKey,
  BREN_SECRET_KEY: () => `sb_secret_${random()}`,
  BREN_SIGNING_SECRET: random,
  NEYNAR_API_KEY: random,
  NEYNAR_WEBHOOK_SECRET: random,
  SIGNER_UUID: (): string => randomUUID(),
  SLACK_BOT_TOKEN: () => `xoxb-${random()}`,
  SLACK_SIGNING_SECRET: random,
  STACK_API_KEY: random,
  TELEGRAM_BOT_TOKEN: () => `${STAND_IN_BOT.id}:${random()}`,
  TELEGRAM_WEBHOOK_SECRET: random,
};

export type Secrets = Record<keyof typeof GENERATORS, string>;

/** Takes each secret from `given`, and generates those that it lacks. */
export function completeSecrets(given: Record<string, string | undefined>): Secrets {
  const entries = Object.entries(GENERATORS).map(([name, make]) => [name, given[name] ?? make()]);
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

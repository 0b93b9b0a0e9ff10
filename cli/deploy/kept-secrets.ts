import { randomBytes } from 'node:crypto';
import type { Env } from '../lib/env.ts';

/**
 * Secrets that nobody needs to choose, by their names in Vault. Supabase never gives a function's
 * secret back, so Vault's copy is what keeps each the same from one deploy, or machine, to the next.
 */
const KEPT = {
  BREN_SIGNING_SECRET: 'bren_signing_secret',
  TELEGRAM_WEBHOOK_SECRET: 'bren_telegram_webhook_secret',
};

/** The kept secrets that Vault has, by variable. */
export function keptSecrets(vault: Env): Env {
  return Object.fromEntries(
    Object.entries(KEPT).flatMap(([name, entry]) => (vault[entry] ? [[name, vault[entry]]] : [])),
  );
}

/** The kept secrets as Vault should have them: from the settings, else as they are, else new. */
export function entriesToKeep(env: Env, vault: Env): Env {
  return Object.fromEntries(
    Object.entries(KEPT).map(([name, entry]) => [
      entry,
      env[name] ?? vault[entry] ?? randomBytes(32).toString('base64url'),
    ]),
  );
}

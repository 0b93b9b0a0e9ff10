import { randomBytes } from 'node:crypto';
import { OPERATORS } from '#platforms/operators.generated.ts';
import type { Env } from '../lib/env.ts';

/**
 * Secrets that nobody needs to choose, each with its name in Vault, such as `bren_signing_secret`.
 * Supabase never gives a function's secret back, so Vault's copy is what keeps each the same from
 * one deploy, or machine, to the next.
 */
const KEPT = [
  'BREN_SIGNING_SECRET',
  ...Object.values(OPERATORS).flatMap(({ generatedSecrets = [] }) => generatedSecrets),
].map((name) => [name, `bren_${name.replace(/^BREN_/, '').toLowerCase()}`] as const);

/** The kept secrets that Vault has, by variable. */
export function keptSecrets(vault: Env): Env {
  return Object.fromEntries(
    KEPT.flatMap(([name, entry]) => (vault[entry] ? [[name, vault[entry]]] : [])),
  );
}

/** The kept secrets as Vault should have them: from the settings, else as they are, else new. */
export function entriesToKeep(env: Env, vault: Env): Env {
  return Object.fromEntries(
    KEPT.map(([name, entry]) => [
      entry,
      env[name] ?? vault[entry] ?? randomBytes(32).toString('base64url'),
    ]),
  );
}

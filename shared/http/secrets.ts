import type { Context } from 'hono';
import { type Environment, requireSetting } from '../lib/environment.ts';
import { HttpError } from './errors.ts';

/** Takes the same time wherever the two differ. An empty secret matches nothing. */
export function matchesSecret(given: string | undefined, secret: string): boolean {
  if (!given) return false;
  let difference = given.length ^ secret.length;
  for (let index = 0; index < secret.length; index++) {
    difference |= given.charCodeAt(index) ^ secret.charCodeAt(index);
  }
  return difference === 0;
}

/** The project's secret keys. Supabase supplies them as a JSON object, by name. */
export function secretKeys(env: Environment): string[] {
  return Object.values(
    JSON.parse(requireSetting(env, 'SUPABASE_SECRET_KEYS')) as Record<string, string>,
  );
}

export function hasSecretKey(c: Context, env: Environment): boolean {
  const given = c.req.header('apikey');
  return secretKeys(env).some((key) => matchesSecret(given, key));
}

export function requireSecretKey(c: Context, env: Environment): void {
  if (!hasSecretKey(c, env)) {
    throw new HttpError(401, 'secret_key_required', 'Send the secret key in the apikey header.');
  }
}

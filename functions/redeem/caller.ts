import type { Context } from 'hono';
import { decode } from 'hono/jwt';
import type { Database } from '#shared/database/client.ts';
import { type Environment, requireSetting } from '#shared/lib/environment.ts';
import { HttpError } from '#shared/http/errors.ts';
import { secretKeys } from '#shared/http/secrets.ts';
import * as m from '#shared/i18n/messages.ts';
import { refusal } from './refusal.ts';

declare global {
  interface CallShapes {
    is_live_sign_in: { claims: Record<'sub' | 'amr' | 'session_id', unknown> };
  }
}

/** For a visitor, supabase-js sends the project's key as the bearer token. That names no user. */
function namesUser(token: string): boolean {
  try {
    return 'sub' in decode(token).payload;
  } catch {
    return false;
  }
}

/** The caller's user id, or null for a visitor. Auth vouches for the token, and Postgres for how it was made. */
export async function signedInUser(
  c: Context,
  env: Environment,
  database: Database,
): Promise<string | null> {
  const token = /^Bearer (.+)$/i.exec(c.req.header('authorization') ?? '')?.[1];
  if (!token || !namesUser(token)) return null;

  const response = await fetch(`${requireSetting(env, 'SUPABASE_URL')}/auth/v1/user`, {
    headers: { apikey: secretKeys(env)[0] ?? '', authorization: `Bearer ${token}` },
    signal: AbortSignal.timeout(10_000),
  }).catch(() => null);
  if (response?.ok) {
    const { id } = (await response.json()) as { id: string };
    const { sub, amr, session_id } = decode(token).payload;
    if (await database.call('is_live_sign_in', { sub, amr, session_id })) return id;
    throw refusal('not_signed_in');
  }

  await response?.body?.cancel();
  if (response && response.status < 500 && response.status !== 429) throw refusal('not_signed_in');
  throw new HttpError(503, 'auth_unavailable', m.redeem_sign_in_unchecked());
}

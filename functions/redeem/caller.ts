import type { Context } from 'hono';
import { decode } from 'hono/jwt';
import * as z from 'zod';
import { VISITOR_HEADER } from '#shared/codes/redemption.ts';
import { type Environment, requireSetting } from '#shared/environment.ts';
import { HttpError } from '#shared/http/errors.ts';
import { secretKeys } from '#shared/http/secrets.ts';
import { refusal } from './refusal.ts';

const ipAddress = z.union([z.ipv4(), z.ipv6()]).nullable().catch(null);

function readIpAddress(header: string | undefined): string | null {
  const [first] = header?.split(',') ?? [];
  return ipAddress.parse(first?.trim().replace(/^::ffff:(?=\d+\.)/i, ''));
}

/** Where the request came from, and whom it claims to be for. Hosted Supabase is behind Cloudflare. */
export function networkAddresses({ req }: Context): [string | null, string | null] {
  return [
    readIpAddress(req.header('cf-connecting-ip') ?? req.header('x-forwarded-for')),
    readIpAddress(req.header(VISITOR_HEADER)),
  ];
}

/** For a visitor, supabase-js sends the project's key as the bearer token. That names no user. */
function namesUser(token: string): boolean {
  try {
    return 'sub' in decode(token).payload;
  } catch {
    return false;
  }
}

/** The caller's user id, on Supabase Auth's word, or null for a visitor. */
export async function signedInUser(c: Context, env: Environment): Promise<string | null> {
  const token = /^Bearer (.+)$/i.exec(c.req.header('authorization') ?? '')?.[1];
  if (!token || !namesUser(token)) return null;

  const response = await fetch(`${requireSetting(env, 'SUPABASE_URL')}/auth/v1/user`, {
    headers: { apikey: secretKeys(env)[0] ?? '', authorization: `Bearer ${token}` },
    signal: AbortSignal.timeout(10_000),
  }).catch(() => null);
  if (response?.ok) return ((await response.json()) as { id: string }).id;

  await response?.body?.cancel();
  if (response && response.status < 500 && response.status !== 429) throw refusal('not_signed_in');
  throw new HttpError(503, 'auth_unavailable', 'Your sign-in could not be checked. Try again.');
}

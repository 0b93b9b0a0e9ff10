import ipaddr from 'ipaddr.js';
import type { Database } from '#shared/database/client.ts';
import { type Environment, requireSetting } from '#shared/lib/environment.ts';
import { HttpError } from '#shared/http/errors.ts';

export interface Network {
  /** Every address of a host, IPv4 and IPv6. */
  resolve(host: string, signal: AbortSignal): Promise<string[]>;
  fetch: (url: string, init: RequestInit) => Promise<Response>;
  deadline(ms: number): AbortSignal;
}

export interface Surroundings {
  env: Environment;
  database: Database;
  network: Network;
}

/** No escapes, so that no later hop can decode a step into another function. */
const OWN_PATH = /^\/([fi])((?:\/[\w.~:@,-]*)*)$/;
const GLOBAL_IPV6 = ipaddr.parseCIDR('2000::/3');

/** Whatever is not plainly public is private, an IPv4 address wrapped in IPv6 included. */
function isPublic(address: string): boolean {
  if (!ipaddr.isValid(address)) return false;
  const parsed = ipaddr.parse(address);
  return parsed.range() === 'unicast' && (parsed.kind() === 'ipv4' || parsed.match(GLOBAL_IPV6));
}

/** The site only forwards its screens and cards, so they are asked of the functions directly. */
export function ownFunctionUrl(env: Environment, url: URL): string | undefined {
  if (url.origin !== new URL(requireSetting(env, 'BREN_SITE_URL')).origin) return undefined;
  const [, prefix, path] = OWN_PATH.exec(url.pathname) ?? [];
  if (!prefix) return undefined;
  const name = prefix === 'f' ? 'frames' : 'images';
  return `${requireSetting(env, 'SUPABASE_URL')}/functions/v1/${name}${path}${url.search}`;
}

/**
 * What to fetch for an address, or a refusal. `fetch` looks the name up again and cannot be pinned
 * to what was checked here. That is why only https on its usual port passes: a name that has moved
 * to a private machine in between fails the certificate check before any request is sent.
 */
export async function checkDestination(
  { env, database, network }: Surroundings,
  url: URL,
  signal: AbortSignal,
): Promise<string> {
  const own = ownFunctionUrl(env, url);
  if (own) return own;

  const { hostname: host } = url;
  if (url.protocol !== 'https:' || url.port || url.username || url.password) {
    const message = 'Only https addresses with no port, user or password are fetched.';
    throw new HttpError(403, 'https_required', message);
  }
  if (!(await database.call('is_frame_host', host))) {
    throw new HttpError(403, 'host_not_allowed', `An admin has not allowed ${host}.`);
  }
  const addresses = await network.resolve(host, signal);
  if (addresses.length === 0) throw new HttpError(502, 'unknown_host', `${host} has no address.`);
  if (!addresses.every(isPublic)) {
    throw new HttpError(403, 'private_address', `${host} leads to a private address.`);
  }
  return url.href;
}

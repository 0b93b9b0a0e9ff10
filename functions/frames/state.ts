import { sign, verify } from 'hono/jwt';
import { type Environment, requireSetting } from '#shared/lib/environment.ts';

const LIFETIME_SECONDS = 15 * 60;

/** Where a button posts. Neither protocol signs that, so the state does. A frame signs the number. */
export type Offer = [url: string, buttonIndex?: number];

interface Claims {
  fid: number;
  offers: Offer[];
  state: unknown;
}

/** The prefix keeps it from passing for anything else that the same secret signs. */
function secretOf(env: Environment): string {
  return `screen state ${requireSetting(env, 'BREN_SIGNING_SECRET')}`;
}

export function sealState(env: Environment, claims: Claims): Promise<string> {
  const exp = Math.floor(Date.now() / 1000) + LIFETIME_SECONDS;
  return sign({ ...claims, exp }, secretOf(env), 'HS256');
}

/** State that is forged, old, somebody else's or meant for another button counts as none. */
export async function openState(
  env: Environment,
  sealed: string | undefined,
  fid: number,
  [url, buttonIndex]: Offer,
): Promise<unknown> {
  if (!sealed) return undefined;
  const claims = (await verify(sealed, secretOf(env), 'HS256').catch(() => undefined)) as
    Claims | undefined;
  if (claims?.fid !== fid) return undefined;
  const wasOffered = claims.offers.some((offer) => offer[0] === url && offer[1] === buttonIndex);
  return wasOffered ? claims.state : undefined;
}

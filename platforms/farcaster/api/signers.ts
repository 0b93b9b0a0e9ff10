// A good signature shows only who holds a key. A hub says whose key it is.
import * as z from 'zod/mini';
import type { Environment } from '#shared/lib/environment.ts';
import { HttpError } from '#shared/http/errors.ts';
import { logError } from '#shared/lib/log.ts';
import { RefusedCall } from '#shared/lib/call-service.ts';
import * as m from '#shared/i18n/messages.ts';
import { askHub } from './hub-client.ts';

export type Scope = 'MESSAGE_TYPE_FRAME_ACTION' | 'MESSAGE_TYPE_CAST_ADD';

export interface SignerClaim {
  fid: number;
  /** An Ed25519 public key, as 0x and hex. */
  key: string;
  /** A gasless key must have one of these. Without the list, any active key will do. */
  scopes?: Scope[];
}

/** An account has at most 1,000 keys of each kind, and a page holds 1,000. */
const MAX_PAGES = 5;

const signerPage = z.object({
  signers: z.array(
    z.object({
      key: z.string(),
      source: z.string(),
      scopes: z.nullish(z.array(z.string())),
      expiresAt: z.nullish(z.number()),
    }),
  ),
  nextPageToken: z.nullish(z.string()),
});
const eventList = z.object({
  events: z.array(
    z.object({ signerEventBody: z.object({ key: z.string(), eventType: z.string() }) }),
  ),
});

async function isListed(env: Environment, { fid, key, scopes }: SignerClaim): Promise<boolean> {
  const query: Record<string, string> = { fid: String(fid) };
  for (let pages = 0; pages < MAX_PAGES; pages++) {
    const { signers, nextPageToken } = signerPage.parse(await askHub(env, 'signersByFid', query));
    const signer = signers.find((one) => one.key.toLowerCase() === key);
    if (signer) {
      if (signer.source === 'SIGNER_SOURCE_ONCHAIN') return true;
      const hasExpired = signer.expiresAt && signer.expiresAt * 1000 <= Date.now();
      return !hasExpired && (scopes?.some((scope) => signer.scopes?.includes(scope)) ?? true);
    }
    if (!nextPageToken) break;
    query.pageToken = nextPageToken;
  }
  return false;
}

async function isOnChain(env: Environment, { fid, key }: SignerClaim): Promise<boolean> {
  const { events } = eventList.parse(
    await askHub(env, 'onChainSignersByFid', { fid: String(fid) }),
  );
  return events.some(
    ({ signerEventBody: body }) =>
      body.key.toLowerCase() === key && body.eventType === 'SIGNER_EVENT_TYPE_ADD',
  );
}

/** Throws a 401, or a 503 when the hub cannot say. Nothing is cached, so a revoked key stops at once. */
export async function requireActiveSigner(env: Environment, given: SignerClaim): Promise<void> {
  const claim = { ...given, key: given.key.toLowerCase() };
  const isActive = await isListed(env, claim)
    .catch((error: unknown) => {
      // Some hosted hubs have only the older route, which knows no gasless keys.
      if (error instanceof RefusedCall && error.status === 404) return isOnChain(env, claim);
      throw error;
    })
    .catch((error: unknown) => {
      logError('signer_check_failed', error, { fid: claim.fid });
      throw new HttpError(503, 'hub_unavailable', m.press_signer_unchecked());
    });
  if (!isActive) {
    throw new HttpError(401, 'inactive_signer', m.press_wrong_key());
  }
}

import type { Environment } from '../environment.ts';
import { callService, RefusedCall } from '../outbox/refused-call.ts';

/** Hubs count seconds from the start of 2021. */
export const FARCASTER_EPOCH_SECONDS = 1_609_459_200;

export async function askHub(
  env: Environment,
  route: string,
  query: Record<string, string>,
): Promise<unknown> {
  const base = env.FARCASTER_HUB_URL?.replace(/\/$/, '') || 'https://snapchain-api.neynar.com';
  // Neynar's key goes to another hub only if the operator names it as that hub's key.
  const key = env.FARCASTER_HUB_URL ? env.FARCASTER_HUB_API_KEY : env.NEYNAR_API_KEY;
  const url = `${base}/v1/${route}?${new URLSearchParams(query).toString()}`;
  return JSON.parse(await callService('The hub', url, key ? { 'x-api-key': key } : {}));
}

/** A hub answers 400 both for a missing record and for its own failure. Only the text differs. */
export function isMissingFromHub(error: unknown): boolean {
  return error instanceof RefusedCall && error.status < 500 && /not.?found/i.test(error.message);
}

/** A token lists each shard's place. When all are null, sending it back would start again. */
export function isLastPage(token: string): boolean {
  try {
    return /^(\[(null,?)*\])?$/.test(atob(token));
  } catch {
    return false;
  }
}

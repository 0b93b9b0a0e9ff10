import * as z from 'zod/mini';
import type { Environment } from '#shared/lib/environment.ts';
import { callService, RefusedCall } from '#shared/lib/call-service.ts';

/** Hubs count seconds from the start of 2021. */
export const FARCASTER_EPOCH_SECONDS = 1_609_459_200;

const pageSchema = z.object({
  messages: z.array(z.unknown()),
  nextPageToken: z.nullish(z.string()),
});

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

/** One page of a hub's messages, with the token of the next if there is one. */
export async function askHubForPage(
  env: Environment,
  route: string,
  query: Record<string, string>,
): Promise<{ messages: unknown[]; next: string | undefined }> {
  const { messages, nextPageToken: token } = pageSchema.parse(await askHub(env, route, query));
  return { messages, next: token && !isLastPage(token) ? token : undefined };
}

/** A token lists each shard's place. When all are null, sending it back would start again. */
function isLastPage(token: string): boolean {
  try {
    return /^(\[(null,?)*\])?$/.test(atob(token));
  } catch {
    return false;
  }
}

// Reads casts from a hub, whose text has the mentions cut out.
import * as z from 'zod/mini';
import type { Environment } from '#shared/lib/environment.ts';
import { askHubForPage, FARCASTER_EPOCH_SECONDS } from '../api/hub-client.ts';
import { fidSchema } from '../api/user.ts';
import { type Cast, MAX_MENTIONS, MAX_TEXT_LENGTH, type Piece } from './cast.ts';

const PAGE_SIZE = 100;
const MAX_PAGES = 100;

const messageSchema = z.object({
  hash: z.string().check(z.regex(/^0x[0-9a-f]{40}$/i)),
  data: z.object({
    fid: fidSchema,
    timestamp: z.int().check(z.gte(0), z.lte(2 ** 32)),
    castAddBody: z.object({
      text: z.string().check(z.maxLength(MAX_TEXT_LENGTH)),
      mentions: z.array(fidSchema).check(z.maxLength(MAX_MENTIONS)),
      mentionsPositions: z.array(z.int()).check(z.maxLength(MAX_MENTIONS)),
      parentCastId: z.nullish(z.object({ fid: fidSchema })),
    }),
  }),
});

/** Undefined for a message that is no cast. */
export function castFromHub(message: unknown): Cast | undefined {
  const parsed = messageSchema.safeParse(message);
  if (!parsed.success) return undefined;
  const { hash, data } = parsed.data;
  const { text, mentions, mentionsPositions, parentCastId } = data.castAddBody;
  const bytes = new TextEncoder().encode(text);
  const pieces = [0, ...mentionsPositions].flatMap((start, index): Piece[] => {
    const run = new TextDecoder().decode(bytes.subarray(start, mentionsPositions[index]));
    return [run, ...mentions.slice(index, index + 1)];
  });
  return {
    hash: hash.toLowerCase(),
    sentAt: new Date((data.timestamp + FARCASTER_EPOCH_SECONDS) * 1000),
    authorFid: data.fid,
    parentFid: parentCastId?.fid,
    pieces,
    text: pieces.map((piece) => (typeof piece === 'string' ? piece : `@!${piece}`)).join(''),
    profiles: [],
  };
}

export interface Feed {
  route: 'castsByMention' | 'castsByParent';
  query: Record<string, string>;
  since: string;
}

export interface FeedCasts {
  casts: Cast[];
  /** False when the feed had more new casts than one run reads. The newest were kept. */
  isComplete: boolean;
}

/** Every cast of a feed from `since` on, once each and in no order. */
export async function readFeed(
  env: Environment,
  { route, query, since }: Feed,
): Promise<FeedCasts> {
  const params: Record<string, string> = { ...query, reverse: 'true', pageSize: String(PAGE_SIZE) };
  const casts = new Map<string, Cast>();

  for (let pages = 0; pages < MAX_PAGES; pages++) {
    const { messages, next } = await askHubForPage(env, route, params);
    const before = casts.size;
    for (const message of messages) {
      const cast = castFromHub(message);
      if (cast && cast.sentAt.getTime() >= Date.parse(since)) casts.set(cast.hash, cast);
    }
    // Shards are joined unsorted, and a finished one starts again while another goes on. So only
    // a page with nothing new shows that every shard is done.
    if (casts.size === before || !next) {
      return { casts: [...casts.values()], isComplete: true };
    }
    params.pageToken = next;
  }
  return { casts: [...casts.values()], isComplete: false };
}

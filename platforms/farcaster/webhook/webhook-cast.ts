// Reads Neynar's cast.created event, whose text has the mentions written out.
import * as z from 'zod/mini';
import { fidSchema, ifReadable, profileOf, userSchema } from '../api/user.ts';
import { type Cast, MAX_MENTIONS, MAX_TEXT_LENGTH, type Piece } from './cast.ts';

const NAME = /(?<![\w/@])@(!\d+|\w+(?:[.-]+\w+)*)/g;

export const webhookCastSchema = z.object({
  hash: z.string().check(z.minLength(1), z.maxLength(130)),
  author: userSchema,
  text: z.string().check(z.maxLength(MAX_TEXT_LENGTH)),
  timestamp: ifReadable(z.string()),
  parent_author: z.nullish(z.object({ fid: z.nullish(fidSchema) })),
  mentioned_profiles: z.nullish(z.array(userSchema).check(z.maxLength(MAX_MENTIONS))),
  mentioned_profiles_ranges: ifReadable(z.array(z.object({ start: z.int(), end: z.int() }))),
});

type WebhookCast = z.infer<typeof webhookCastSchema>;

interface Span {
  start: number;
  end: number;
  fid: number;
}

/** Neynar does not say what its ranges count, so they are believed in whichever unit fits them all. */
function spansByRange(cast: WebhookCast): Span[] | undefined {
  const { text } = cast;
  const [users, ranges] = [cast.mentioned_profiles ?? [], cast.mentioned_profiles_ranges ?? []];
  if (users.length === 0 || users.length !== ranges.length) return undefined;

  const units = [
    (offset: number): number => offset,
    (offset: number): number =>
      new TextDecoder('utf-8', { ignoreBOM: true }).decode(
        new TextEncoder().encode(text).subarray(0, offset),
      ).length,
  ];
  for (const toIndex of units) {
    const spans = users.flatMap(({ fid, username }, index) => {
      const { start, end } = ranges[index] ?? { start: 0, end: 0 };
      const span = { start: toIndex(start), end: toIndex(end), fid };
      const written = text.slice(span.start, span.end).toLowerCase();
      return start >= 0 && written === `@${username?.toLowerCase()}` ? [span] : [];
    });
    if (spans.length === users.length) return spans.toSorted((a, b) => a.start - b.start);
  }
  return undefined;
}

/** Whole names: "@ana.eth" and "@ana-b" are not Ana. "@ana-10" is, if nothing else can be her mention. */
function spansByName({ text, mentioned_profiles: users }: WebhookCast): Span[] {
  const fids = new Map(users?.map(({ fid, username }) => [username?.toLowerCase(), fid]));
  const written = Array.from(text.matchAll(NAME), ({ 1: name = '', index: start }) => ({
    name: name.toLowerCase(),
    start,
  }));
  const names = new Set(written.map(({ name }) => name));
  return written.flatMap(({ name: whole, start }) => {
    const stem = whole.replace(/-\d.*/, '');
    const name = fids.has(whole) || names.has(stem) ? whole : stem;
    const fid = fids.get(name);
    return fid === undefined ? [] : [{ start, end: start + 1 + name.length, fid }];
  });
}

function piecesOf(cast: WebhookCast): Piece[] {
  const pieces: Piece[] = [];
  let position = 0;
  for (const { start, end, fid } of spansByRange(cast) ?? spansByName(cast)) {
    pieces.push(cast.text.slice(position, start), fid);
    position = end;
  }
  return [...pieces, cast.text.slice(position)];
}

export function castFromWebhook(cast: WebhookCast): Cast {
  const claimed = Date.parse(cast.timestamp ?? '');
  return {
    hash: cast.hash.toLowerCase(),
    sentAt: new Date(claimed > 0 ? Math.min(claimed, Date.now()) : Date.now()),
    authorFid: cast.author.fid,
    parentFid: cast.parent_author?.fid ?? undefined,
    pieces: piecesOf(cast),
    text: cast.text,
    profiles: [cast.author, ...(cast.mentioned_profiles ?? [])].map(profileOf),
  };
}

import { type Context, Hono } from 'hono';
import * as z from 'zod';
import { FARCASTER_EPOCH_SECONDS } from '../../api/hub-client.ts';
import { channelUrl, type Network, type StoredCast } from './network.ts';

const SHARDS = [0, 1];

const tokenSchema = z.array(z.string().nullable()).length(SHARDS.length);

function hubMessage(cast: StoredCast): object {
  let text = '';
  let position = 0;
  const mentionsPositions = cast.mentions.map(({ start, end }) => {
    text += cast.text.slice(position, start);
    position = end;
    return Buffer.byteLength(text);
  });
  return {
    data: {
      type: 'MESSAGE_TYPE_CAST_ADD',
      fid: cast.authorFid,
      timestamp: cast.unixTime - FARCASTER_EPOCH_SECONDS,
      network: 'FARCASTER_NETWORK_MAINNET',
      castAddBody: {
        text: text + cast.text.slice(position),
        mentions: cast.mentions.map(({ fid }) => fid),
        mentionsPositions,
        parentCastId: cast.parent ?? null,
        parentUrl: parentUrlOf(cast) ?? null,
        embeds: (cast.embedUrls ?? []).map((url) => ({ url })),
      },
    },
    hash: cast.hash,
    hashScheme: 'HASH_SCHEME_BLAKE3',
  };
}

/** A reply has a cast for its parent, even inside a channel. */
function parentUrlOf({ parent, channelId }: StoredCast): string | undefined {
  return parent || channelId === undefined ? undefined : channelUrl(channelId);
}

function placeOf({ unixTime, hash }: StoredCast): string {
  return `${String(unixTime).padStart(12, '0')}${hash}`;
}

function readToken(token: string | undefined): (string | null)[] | undefined {
  try {
    return token ? tokenSchema.parse(JSON.parse(atob(token))) : SHARDS.map(() => null);
  } catch {
    return undefined;
  }
}

/**
 * The two lists of casts, paged as Snapchain pages them: by shard, joined unsorted, with a finished
 * shard starting again. A shard in `failingShards` looks empty. An fid's shard is its parity.
 */
export function hubApi(network: Network, failingShards: ReadonlySet<number>): Hono {
  function page(c: Context, required: string, matches: (cast: StoredCast) => boolean): Response {
    const query = c.req.query();
    const size = Number(query.pageSize ?? 1000);
    const places = readToken(query.pageToken);
    if (!query[required] || !places || !Number.isInteger(size) || size < 1) {
      return c.json(
        { error: 'Invalid request', error_detail: 'A parameter is missing or wrong' },
        400,
      );
    }

    const direction = query.reverse === 'true' ? -1 : 1;
    const compare = (a: string, b: string): number => direction * (Number(a > b) - Number(a < b));
    const shards = SHARDS.map((shard) => {
      const after = places[shard];
      return [...network.casts.values()]
        .filter(
          (cast) => cast.authorFid % 2 === shard && !failingShards.has(shard) && matches(cast),
        )
        .filter((cast) => !after || compare(placeOf(cast), after) > 0)
        .sort((a, b) => compare(placeOf(a), placeOf(b)))
        .slice(0, size);
    });
    const next = shards.map((casts) => casts.slice(size - 1).map(placeOf)[0] ?? null);
    return c.json({
      messages: shards.flat().map(hubMessage),
      nextPageToken: btoa(JSON.stringify(next)),
    });
  }

  return new Hono()
    .get('/castById', (c) => {
      const cast = network.casts.get(c.req.query('hash') ?? '');
      return cast && String(cast.authorFid) === c.req.query('fid')
        ? c.json(hubMessage(cast))
        : c.json({ error: 'Failed to get cast', error_detail: 'NotFound: cast not found' }, 400);
    })
    .get('/castsByMention', (c) =>
      page(c, 'fid', ({ mentions }) =>
        mentions.some(({ fid }) => String(fid) === c.req.query('fid')),
      ),
    )
    .get('/castsByParent', (c) =>
      page(c, 'url', (cast) => parentUrlOf(cast) === c.req.query('url')),
    );
}

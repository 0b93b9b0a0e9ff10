import { CAST, EXTRAS } from '#local/platform/sample-people.ts';
import type { FarcasterStandIn } from './stand-in/stand-in.ts';
import type { Room } from '#local/platform/room.ts';

export function farcasterRoom(farcaster: FarcasterStandIn): Room {
  for (const { fid, handle, name } of [...CAST, ...EXTRAS]) {
    farcaster.describe({ fid, username: handle, displayName: name });
  }
  return {
    id: 'farcaster',
    label: 'Farcaster',
    platform: 'farcaster',
    hint: 'No mention is needed here, but the sender must have a tier. A reply tips the author.',
    suggestions: ({ bot, symbol, friend, value }) => [
      `$100 ${symbol} @${friend} #${value}`,
      'Shipped it!',
      `@${bot} invite @${CAST.at(-1)?.handle}`,
    ],
    say: ({ fid }, text, parentHash) => farcaster.cast({ from: { fid }, text, parentHash }),
    lines: () =>
      farcaster.transcript().map(({ hash, author, text, parentHash, embedUrls }) => ({
        id: hash,
        author: author.username,
        isBot: author.isBot,
        text,
        replyTo: parentHash ?? undefined,
        reactions: [],
        cards: embedUrls.map((url) => new URL(url).pathname),
      })),
  };
}

import { CAST, EXTRAS } from '#local/platform/sample-people.ts';
import { botNameOnFarcaster } from '#shared/settings.ts';
import { fidOf } from './sample.ts';
import type { FarcasterStandIn } from './stand-in/stand-in.ts';
import type { Room } from '#local/platform/room.ts';

export function farcasterRoom(farcaster: FarcasterStandIn): Room {
  for (const person of [...CAST, ...EXTRAS]) {
    farcaster.describe({ fid: fidOf(person), username: person.handle, displayName: person.name });
  }
  return {
    id: 'farcaster',
    label: 'Farcaster',
    platform: 'farcaster',
    hint: 'No mention is needed here, but the sender must have a tier. A reply tips the author.',
    botName: botNameOnFarcaster,
    suggestions: ({ bot, symbol, friend, value }) => [
      `$100 ${symbol} @${friend} #${value}`,
      'Shipped it!',
      `@${bot} invite @${CAST.at(-1)?.handle}`,
    ],
    say: (person, text, parentHash) =>
      farcaster.cast({ from: { fid: fidOf(person) }, text, parentHash }),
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

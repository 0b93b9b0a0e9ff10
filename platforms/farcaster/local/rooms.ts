import { CAST, EXTRAS, NEWCOMER } from '#local/platform/sample-people.ts';
import { botNameOnFarcaster } from '#shared/settings.ts';
import { QUESTION_PATH } from '../question-url.ts';
import { questionLines } from './question-line.ts';
import { fidOf } from './sample.ts';
import type { TranscriptCast } from './stand-in/people.ts';
import { createScreenClient } from './stand-in/screen-client.ts';
import type { FarcasterStandIn } from './stand-in/stand-in.ts';
import type { Line, Room } from '#local/platform/room.ts';

export function farcasterRoom(farcaster: FarcasterStandIn): Room {
  for (const person of [...CAST, ...EXTRAS]) {
    farcaster.describe({ fid: fidOf(person), username: person.handle, displayName: person.name });
  }
  const questionLine = questionLines(createScreenClient(farcaster.keyring));

  async function lineOf(cast: TranscriptCast): Promise<Line> {
    const { hash, author, text, parentHash, embedUrls } = cast;
    const paths = embedUrls.map((url) => new URL(url).pathname);
    const question = embedUrls[paths.findIndex((path) => path.startsWith(QUESTION_PATH))];
    return {
      id: hash,
      author: author.username,
      isBot: author.isBot,
      text,
      replyTo: parentHash ?? undefined,
      reactions: [],
      ...(question ? await questionLine(cast, question) : { cards: paths }),
    };
  }

  return {
    id: 'farcaster',
    label: 'Farcaster',
    platform: 'farcaster',
    hint: 'No mention is needed here, but the sender must have a tier. A reply tips the author.',
    botName: botNameOnFarcaster,
    suggestions: ({ bot, symbol, friend, otherFriend, value }) => [
      `$100 ${symbol} @${friend} #${value}`,
      `@${bot} split 20 $${symbol} @${friend} @${otherFriend}`,
      'Shipped it!',
      `@${bot} invite @${NEWCOMER.handle}`,
    ],
    follow({ searchParams }) {
      const [embed, draft] = [searchParams.get('embeds[]'), searchParams.get('text')];
      if (embed) return { embed };
      // The site's drafts are for an account that is not linked yet, or has no tier.
      return draft ? { draft, person: NEWCOMER } : undefined;
    },
    say: (person, text, parentHash) =>
      farcaster.cast({ from: { fid: fidOf(person) }, text, parentHash }),
    lines: () => Promise.all(farcaster.transcript().map(lineOf)),
  };
}

import type { Settings } from '#shared/settings.ts';
import { readIntent as readSlack } from '#platforms/slack/requests/intent.ts';
import { castFromHub } from '#platforms/farcaster/webhook/hub.ts';
import { castRequest } from '#platforms/farcaster/webhook/request.ts';
import { castFromWebhook, webhookCastSchema } from '#platforms/farcaster/webhook/webhook-cast.ts';
import { messageRequest } from '#platforms/telegram/webhook/requests.ts';
import { GRAMMAR, read } from '../grammar/typed.ts';
import { type Parser, wordsOf } from './parser.ts';

const SETTINGS: Settings = {
  version: 1,
  communityName: 'Sample',
  symbol: GRAMMAR.symbol,
  botNames: ['bot'],
  botFid: 1,
  botFarcasterName: null,
  values: [...GRAMMAR.values],
  valueRequired: false,
  timeZone: 'UTC',
  tippingPeriod: 'week',
  approvedChatsOnly: false,
  reaction: null,
  weeklyDigest: false,
  tiers: {},
  listableTiers: [],
};
const HASH = `0x${'ab'.repeat(20)}`;
const TIP = '@bot 1,000 $bren @ana and @bo #teamwork';
const TIP_WORDS = ['5 $bren ', '@ana ', ' and ', '@bot '];
const PLACES = ['@bot 5 $bren @ana …!', '@bot …x $bren @ana'];

/** An entity for each sign. Some are empty, overlap the next, or run past the end. */
function entitiesOf(text: string) {
  const types = {
    '@': 'mention',
    '/': 'bot_command',
    '`': 'code',
    '^': 'text_mention',
    '*': 'bold',
  };
  return Array.from(text.matchAll(/[@/`^*](?=(\w*))/g), ({ 0: sign, 1: word = '', index }) => ({
    type: types[sign as keyof typeof types],
    offset: index,
    length: sign === '@' || sign === '/' ? word.length + 1 : index % 7,
    user: sign === '^' && index % 3 ? { id: index } : undefined,
  }));
}

export const CHAT_PARSERS: Parser[] = [
  {
    name: 'tip grammar',
    read: (text) => read(text, { replyTo: 'cy' }),
    sample: TIP,
    words: [...TIP_WORDS, ...wordsOf('$ # ` ``` " “ « ‘ \' > : / :// k % + – ٣ ５ ½ _ @ <3 ( 000')],
    places: PLACES,
  },
  {
    name: 'Slack markup',
    read(text) {
      const act = { team: 'T1', channel: 'C1', user: 'U1', botId: 'B1', ts: '1.1', text };
      return readSlack({ ...act, kind: 'message' }, new Map(), SETTINGS);
    },
    sample: '<@B1> *50* $bren <@U2|ana> <#C2|teamwork> :tada: ~no~ &amp;',
    words: ['5 $bren ', ...wordsOf('<@U2> <@B1> < > <@ <# <!here> | * _ ~ ` : & &gt; \uE001')],
    places: ['<@B1> 5 $bren <@U2> …!', '<@B1> <…', '<@B1> *…'],
  },
  {
    name: 'Telegram entities',
    read(text) {
      const where = { message_id: 1, date: 1, chat: { id: -1, type: 'group' }, from: { id: 2 } };
      return messageRequest({ ...where, text, entities: entitiesOf(text) }, 1, SETTINGS);
    },
    sample: TIP,
    words: [...TIP_WORDS, ...wordsOf('@ / /tip /undo@bot ` ^ *')],
    places: PLACES,
  },
  {
    name: 'Telegram rich message',
    read(text) {
      const where = { message_id: 1, date: 1, chat: { id: -1, type: 'group' }, from: { id: 2 } };
      const blocks = text.split('\n').map((line) => ({
        type: line.startsWith('>') ? 'blockquote' : 'paragraph',
        text: line
          .split(/(@\w+)/)
          .map((part, index) => (index % 2 ? { type: 'mention', username: part } : part)),
      }));
      return messageRequest({ ...where, rich_message: { blocks } }, 1, SETTINGS);
    },
    sample: TIP,
    words: [...TIP_WORDS, ...wordsOf('@ >')],
    places: PLACES,
  },
  {
    name: 'Neynar text',
    read(text) {
      const { data } = webhookCastSchema.safeParse({
        hash: HASH,
        author: { fid: 9 },
        text,
        mentioned_profiles: ['bot', 'ana'].map((username, fid) => ({ fid: fid + 1, username })),
        mentioned_profiles_ranges: ['@bot', '@ana'].map((name) => {
          const start = text.indexOf(name) + (text.length % 2);
          return { start, end: start + name.length };
        }),
      });
      return data && castRequest(castFromWebhook(data), SETTINGS);
    },
    sample: '@bot 1,000 $bren @ana, café #teamwork',
    words: [...TIP_WORDS, '@a-1 ', ...wordsOf('@ @!7 .eth -1 & invite é')],
    places: [...PLACES, '@bot invite @ana…!'],
    length: 19_000,
  },
  {
    name: 'hub text',
    read(text) {
      // Each @ is a mention in its place, and each ^ one that jumps to the start or past the end.
      const mentionsPositions = Array.from(text.matchAll(/[@^]/g), ({ 0: sign, index }, count) =>
        sign === '@' ? index : (count % 2) * 2 * text.length,
      );
      const mentions = mentionsPositions.map((_, index) => index + 1);
      const castAddBody = { text, mentions, mentionsPositions };
      const cast = castFromHub({ hash: HASH, data: { fid: 9, timestamp: 1, castAddBody } });
      return cast && castRequest(cast, SETTINGS);
    },
    sample: '@ 50 $bren @ café',
    words: ['5 $bren ', ' and ', ...wordsOf('@ ^ & invite é')],
    length: 5000,
  },
];

import type { Intent, Recipient } from '../messages/request.ts';
import { type Addressee, mentionOf, tipIntent } from '../messages/tip-intent.ts';
import type { Settings } from '../settings.ts';
import type { Mention } from '../tips/message.ts';
import { type Act, externalId, isDirect } from './act.ts';
import { KEYWORDS } from './commands.ts';
import type { Account } from './directory.ts';
import { isSameEmoji } from './emoji.ts';
import { type Piece, readMarkup } from './markup.ts';

/** What Slack has just said of people, by user id. Anyone else is taken for a person. */
export type Accounts = ReadonlyMap<string, Account>;

const NOTHING: Intent = { kind: 'none' };
const HELP: Intent = { kind: 'question', topic: 'help' };

function recipientOf(user: string | null | undefined, act: Act, accounts: Accounts): Recipient {
  if (!user) return { kind: 'refused', code: 'anonymous_recipient' };
  const standing = user === act.botId ? 'bot' : accounts.get(user)?.standing;
  if (standing === 'bot') return { kind: 'refused', code: 'bot_recipient' };
  if (standing === 'inactive') return { kind: 'refused', code: 'inactive_recipient' };
  return { kind: 'account', id: externalId(act.team, user) };
}

/** A keyword counts only alone, so "@bot don't undo that" undoes nothing. */
function keywordIntent(pieces: Piece[], isBot: (piece: Piece) => boolean): Intent | undefined {
  const rest = pieces.filter((piece) => !isBot(piece));
  if (!rest.every((piece) => piece.kind === 'text')) return undefined;
  const words = rest.map(({ text }) => text).join(' ');
  const [word, ...more] = words
    .toLowerCase()
    .split(/[\s,.:!?]+/)
    .filter(Boolean);
  if (word === undefined) return HELP;
  return more.length > 0 ? undefined : KEYWORDS.find((keyword) => keyword.word === word)?.intent;
}

function readWords(act: Act & { text: string }, accounts: Accounts, settings: Settings): Intent {
  const isCommand = act.kind === 'command';
  const address = isCommand ? 'command' : isDirect(act.channel) ? 'open' : 'mention';
  const pieces = readMarkup(isCommand ? act.text.replace(/^\s*tip\s/i, '') : act.text);
  const isBot = (piece: Piece): boolean => piece.kind === 'user' && piece.id === act.botId;
  if (address === 'mention' && !pieces.some(isBot)) return NOTHING;

  const mention = (user?: string | null): Mention<Addressee> =>
    user && user === act.botId
      ? { kind: 'bot' }
      : mentionOf(recipientOf(user, act, accounts), user ?? undefined);
  const segments = pieces.map((piece) => (piece.kind === 'user' ? mention(piece.id) : piece));
  const replyTo = act.kind === 'message' && act.thread ? mention(act.thread.starter) : undefined;

  const intent =
    keywordIntent(pieces, isBot) ?? tipIntent({ segments, address, replyTo }, settings);
  return intent.kind === 'none' && address === 'open' ? HELP : intent;
}

export function readIntent(act: Act, accounts: Accounts, settings: Settings): Intent {
  if (act.kind === 'join') return { kind: 'question', topic: 'welcome' };
  if (accounts.get(act.user)?.standing === 'bot') return NOTHING;
  if (act.kind !== 'reaction') return readWords(act, accounts, settings);

  const { reaction } = settings;
  if (!reaction || !isSameEmoji(act.emoji, reaction.emoji)) return NOTHING;
  const recipients = [recipientOf(act.author, act, accounts)];
  return {
    kind: 'tip',
    via: 'reaction',
    value: null,
    awards: [{ amount: reaction.amount, recipients }],
  };
}

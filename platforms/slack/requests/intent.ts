import type { Intent, Recipient } from '#shared/messages/request.ts';
import { type Addressee, mentionOf, tipIntent } from '#shared/messages/tip-intent.ts';
import { reactionIntent } from '#shared/platforms/reactions.ts';
import type { Settings } from '#shared/settings.ts';
import type { Mention } from '#shared/tips/message.ts';
import { type SlackEvent, externalId, isDirect } from './event.ts';
import type { Account } from '../api/directory.ts';
import { isSameEmoji } from '../text/emoji.ts';
import { type Piece, readMarkup } from '../text/markup.ts';

/** What Slack has just said of people, by user id. Anyone else is taken for a person. */
export type Accounts = ReadonlyMap<string, Account>;

const NOTHING: Intent = { kind: 'none' };

function recipientOf(
  user: string | null | undefined,
  event: SlackEvent,
  accounts: Accounts,
): Recipient {
  if (!user) return { kind: 'refused', code: 'anonymous_recipient' };
  const status = user === event.botId ? 'bot' : accounts.get(user)?.status;
  if (status === 'bot') return { kind: 'refused', code: 'bot_recipient' };
  if (status === 'inactive') return { kind: 'refused', code: 'inactive_recipient' };
  return { kind: 'account', id: externalId(event.team, user) };
}

function readWords(
  event: SlackEvent & { text: string },
  accounts: Accounts,
  settings: Settings,
): Intent {
  const isCommand = event.kind === 'command';
  const address = isCommand ? 'command' : isDirect(event.channel) ? 'private' : 'mention';
  const pieces = readMarkup(isCommand ? event.text.replace(/^\s*tip\s/i, '') : event.text);
  const isBot = (piece: Piece): boolean => piece.kind === 'user' && piece.id === event.botId;
  if (address === 'mention' && !pieces.some(isBot)) return NOTHING;

  const mention = (user?: string | null): Mention<Addressee> =>
    user && user === event.botId
      ? { kind: 'bot' }
      : mentionOf(recipientOf(user, event, accounts), user ?? undefined);
  const segments = pieces.map((piece) => (piece.kind === 'user' ? mention(piece.id) : piece));
  const replyTo =
    event.kind === 'message' && event.thread ? mention(event.thread.starter) : undefined;

  return tipIntent(
    { segments, address, replyTo, senderId: externalId(event.team, event.user) },
    settings,
  );
}

export function readIntent(event: SlackEvent, accounts: Accounts, settings: Settings): Intent {
  if (event.kind === 'join') return { kind: 'question', topic: 'welcome' };
  if (accounts.get(event.user)?.status === 'bot') return NOTHING;
  if (event.kind !== 'reaction') return readWords(event, accounts, settings);

  const author = recipientOf(event.author, event, accounts);
  return reactionIntent(settings, (emoji) => isSameEmoji(event.emoji, emoji), author);
}

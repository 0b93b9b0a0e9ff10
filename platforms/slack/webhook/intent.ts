import type { Intent, Recipient } from '#shared/messages/request.ts';
import { type Addressee, mentionOf, tipIntent } from '#shared/messages/tip-intent.ts';
import { reactionIntent } from '#shared/platforms/reactions.ts';
import type { Settings } from '#shared/settings.ts';
import type { Mention } from '#shared/tips/message.ts';
import { type Act, externalId, isDirect } from './event.ts';
import type { Account } from '../api/directory.ts';
import { isSameEmoji } from '../text/emoji.ts';
import { type Piece, readMarkup } from '../text/markup.ts';

/** What Slack has just said of people, by user id. Anyone else is taken for a person. */
export type Accounts = ReadonlyMap<string, Account>;

const NOTHING: Intent = { kind: 'none' };

function recipientOf(user: string | null | undefined, act: Act, accounts: Accounts): Recipient {
  if (!user) return { kind: 'refused', code: 'anonymous_recipient' };
  const standing = user === act.botId ? 'bot' : accounts.get(user)?.standing;
  if (standing === 'bot') return { kind: 'refused', code: 'bot_recipient' };
  if (standing === 'inactive') return { kind: 'refused', code: 'inactive_recipient' };
  return { kind: 'account', id: externalId(act.team, user) };
}

function readWords(act: Act & { text: string }, accounts: Accounts, settings: Settings): Intent {
  const isCommand = act.kind === 'command';
  const address = isCommand ? 'command' : isDirect(act.channel) ? 'private' : 'mention';
  const pieces = readMarkup(isCommand ? act.text.replace(/^\s*tip\s/i, '') : act.text);
  const isBot = (piece: Piece): boolean => piece.kind === 'user' && piece.id === act.botId;
  if (address === 'mention' && !pieces.some(isBot)) return NOTHING;

  const mention = (user?: string | null): Mention<Addressee> =>
    user && user === act.botId
      ? { kind: 'bot' }
      : mentionOf(recipientOf(user, act, accounts), user ?? undefined);
  const segments = pieces.map((piece) => (piece.kind === 'user' ? mention(piece.id) : piece));
  const replyTo = act.kind === 'message' && act.thread ? mention(act.thread.starter) : undefined;

  return tipIntent(
    { segments, address, replyTo, senderId: externalId(act.team, act.user) },
    settings,
  );
}

export function readIntent(act: Act, accounts: Accounts, settings: Settings): Intent {
  if (act.kind === 'join') return { kind: 'question', topic: 'welcome' };
  if (accounts.get(act.user)?.standing === 'bot') return NOTHING;
  if (act.kind !== 'reaction') return readWords(act, accounts, settings);

  const author = recipientOf(act.author, act, accounts);
  return reactionIntent(settings, (emoji) => isSameEmoji(act.emoji, emoji), author);
}

// Turns an event into the platform-neutral request that Postgres takes.
import {
  accountsIn,
  concernsTip,
  type Intent,
  type MessageRequest,
  type Recipient,
} from '#shared/messages/request.ts';
import { reactionKey, SILENT_FOR_REACTIONS } from '#shared/platforms/reactions.ts';
import type { Settings } from '#shared/settings.ts';
import type { Gift } from '#shared/tips/message.ts';
import { type SlackEvent, externalId, isDirect, userOf } from './event.ts';
import { type Accounts, readIntent } from './intent.ts';

/** With no target, a reply goes to the whole channel. */
export type ReplyTarget =
  /** Answers a message or a reaction, where it happened. */
  | { kind: 'channel'; team: string; user: string; ts: string; threadTs?: string }
  /** Tells one person something, in private. */
  | { kind: 'direct'; user: string }
  /** Tells one recipient of their share. */
  | { kind: 'notice'; sender: string; amount: number };

type SlackRequest = MessageRequest<ReplyTarget | null>;

const MAX_TEXT_LENGTH = 4096;
/** Far more than one message may tip, and few enough to ask Slack about. */
const MAX_NAMED = 30;

function keyOf(event: SlackEvent): string {
  const place = `${event.team}:${event.channel}`;
  switch (event.kind) {
    case 'message':
      return `${place}:${event.ts}`;
    case 'command':
      return `${event.team}:command:${event.triggerId}`;
    case 'reaction':
      return reactionKey(`${place}:${event.ts}`, event.user);
    case 'join':
      return `${place}:joined:${event.ts}`;
  }
}

/** What each account would receive. */
function sharesOf(awards: Gift<Recipient>[]): Map<string, number> {
  const shares = new Map<string, number>();
  for (const { amount, recipients } of awards) {
    for (const to of recipients) {
      if (to.kind === 'account') shares.set(to.id, (shares.get(to.id) ?? 0) + amount);
    }
  }
  return shares;
}

function awardsOf(intent: Intent): Gift<Recipient>[] {
  return intent.kind === 'tip' ? intent.awards : [];
}

/** Any longer, and an option might not fit in a block. It could not be paid either. */
function fitsButtons(intent: Intent): boolean {
  return (
    intent.kind === 'ask' &&
    intent.options.every(
      (option) => option.flatMap((award) => award.recipients).length <= MAX_NAMED,
    )
  );
}

function replyTo(event: SlackEvent, intent: Intent): SlackRequest['reply'] {
  const { team, user } = event;
  const noticesOf = (awards: Gift<Recipient>[]): { lane: string; target: ReplyTarget }[] =>
    Array.from(sharesOf(awards), ([id, amount]) => ({
      lane: userOf(id),
      target: { kind: 'notice', sender: user, amount },
    }));
  // A command or a DM can tip people from somewhere that they cannot see.
  const notices = {
    notices: noticesOf(awardsOf(intent)),
    noticesByOption: intent.kind === 'ask' ? intent.options.map(noticesOf) : undefined,
  };
  switch (event.kind) {
    case 'message':
      return {
        target: { kind: 'channel', team, user, ts: event.ts, threadTs: event.thread?.ts },
        silentOn: [],
        ...(isDirect(event.channel) ? notices : { notices: [] }),
      };
    case 'command':
      // Its outcome rides in the answer, or is told by the outbox handler of waiting events.
      return { target: { kind: 'direct', user }, silentOn: ['everything'], ...notices };
    case 'reaction':
      return {
        target: { kind: 'channel', team, user, ts: event.ts },
        silentOn: ['tipped', ...SILENT_FOR_REACTIONS],
      };
    case 'join':
      return { target: null, silentOn: [] };
  }
}

export function requestFor(
  event: SlackEvent,
  accounts: Accounts,
  settings: Settings,
): SlackRequest {
  const read = readIntent(event, accounts, settings);
  const intent: Intent =
    sharesOf(awardsOf(read)).size > MAX_NAMED
      ? { kind: 'refused', code: 'too_many_recipients' }
      : read;
  const shares = sharesOf(awardsOf(intent));
  const hasSender = intent.kind !== 'none' && event.kind !== 'join';
  const senderId = hasSender ? externalId(event.team, event.user) : null;
  // A question must not offer a bot, and only Slack can say who is one.
  const offered = intent.kind === 'ask' ? accountsIn(intent.options.flat()) : [];
  const ids = senderId ? [...new Set([senderId, ...shares.keys(), ...offered])] : [];
  const isCommand = event.kind === 'command';
  const keepsText = 'text' in event && concernsTip(intent);

  return {
    platform: 'slack',
    key: keyOf(event),
    // This dates the names, which come from asking Slack now and not from the message.
    sentAt: new Date().toISOString(),
    chat: {
      id: event.channel,
      title: isCommand ? event.channelName : null,
      isPrivate: isDirect(event.channel),
      // Commands work in channels that the bot is not in.
      botPresent: isCommand ? null : true,
    },
    // Slack's names are not unique, so none is a handle.
    people: ids.map((id) => ({ id, handle: null, name: accounts.get(userOf(id))?.name ?? null })),
    stopAtStrangers: true,
    senderId,
    text: keepsText ? event.text.slice(0, MAX_TEXT_LENGTH) : undefined,
    intent,
    takesPresses: fitsButtons(intent) || undefined,
    reply: replyTo(event, intent),
  };
}

// Turns an act into the platform-neutral request that Postgres takes.
import {
  accountsIn,
  concernsTip,
  type Intent,
  type MessageRequest,
} from '#shared/messages/request.ts';
import { reactionKey, SILENT_FOR_REACTIONS } from '#shared/platforms/reactions.ts';
import type { Settings } from '#shared/settings.ts';
import { type Act, externalId, isDirect, userOf } from './event.ts';
import { type Accounts, readIntent } from './intent.ts';

/** With no target, a reply goes to the whole channel. */
export type ReplyTarget =
  /** Answers a message or a reaction, where it happened. */
  | { kind: 'channel'; user: string; ts: string; threadTs?: string }
  /** Tells one person something, in private. */
  | { kind: 'direct'; user: string }
  /** Tells one recipient of their share. */
  | { kind: 'notice'; sender: string; amount: number };

type SlackRequest = MessageRequest<ReplyTarget | null>;

const MAX_TEXT_LENGTH = 4096;
/** Far more than one message may tip, and few enough to ask Slack about. */
const MAX_NAMED = 30;

function keyOf(act: Act): string {
  const place = `${act.team}:${act.channel}`;
  switch (act.kind) {
    case 'message':
      return `${place}:${act.ts}`;
    case 'command':
      return `${act.team}:command:${act.triggerId}`;
    case 'reaction':
      return reactionKey(`${place}:${act.ts}`, act.user);
    case 'join':
      return `${place}:joined:${act.ts}`;
  }
}

/** What each account would receive. */
function sharesOf(intent: Intent): Map<string, number> {
  const shares = new Map<string, number>();
  for (const { amount, recipients } of intent.kind === 'tip' ? intent.awards : []) {
    for (const to of recipients) {
      if (to.kind === 'account') shares.set(to.id, (shares.get(to.id) ?? 0) + amount);
    }
  }
  return shares;
}

function replyTo(act: Act, shares: Map<string, number>): SlackRequest['reply'] {
  const { user } = act;
  // A command or a DM can tip people from somewhere that they cannot see.
  const notices = Array.from(shares, ([id, amount]) => ({
    lane: userOf(id),
    target: { kind: 'notice', sender: user, amount } as const,
  }));
  switch (act.kind) {
    case 'message':
      return {
        target: { kind: 'channel', user, ts: act.ts, threadTs: act.thread?.ts },
        silentOn: [],
        notices: isDirect(act.channel) ? notices : [],
      };
    case 'command':
      // Its outcome rides in the answer, or is told by the courier of waiting acts.
      return { target: { kind: 'direct', user }, silentOn: ['everything'], notices };
    case 'reaction':
      return {
        target: { kind: 'channel', user, ts: act.ts },
        silentOn: ['tipped', ...SILENT_FOR_REACTIONS],
      };
    case 'join':
      return { target: null, silentOn: [] };
  }
}

export function requestFor(act: Act, accounts: Accounts, settings: Settings): SlackRequest {
  const read = readIntent(act, accounts, settings);
  const intent: Intent =
    sharesOf(read).size > MAX_NAMED ? { kind: 'refused', code: 'too_many_recipients' } : read;
  const shares = sharesOf(intent);
  const hasSender = intent.kind !== 'none' && act.kind !== 'join';
  const senderId = hasSender ? externalId(act.team, act.user) : null;
  // A question must not offer a bot, and only Slack can say who is one.
  const offered = intent.kind === 'ask' ? accountsIn(intent.options.flat()) : [];
  const ids = senderId ? [...new Set([senderId, ...shares.keys(), ...offered])] : [];
  const isCommand = act.kind === 'command';
  const keepsText = 'text' in act && concernsTip(intent);

  return {
    platform: 'slack',
    key: keyOf(act),
    // This dates the names, which come from asking Slack now and not from the message.
    sentAt: new Date().toISOString(),
    chat: {
      id: act.channel,
      title: isCommand ? act.channelName : null,
      isPrivate: isDirect(act.channel),
      // Commands work in channels that the bot is not in.
      botPresent: isCommand ? null : true,
    },
    // Slack's names are not unique, so none is a handle.
    people: ids.map((id) => ({ id, handle: null, name: accounts.get(userOf(id))?.name ?? null })),
    stopAtStrangers: true,
    senderId,
    text: keepsText ? act.text.slice(0, MAX_TEXT_LENGTH) : undefined,
    intent,
    reply: replyTo(act, shares),
  };
}

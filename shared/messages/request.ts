import type { ChatPlatform } from '../platform-names.generated.ts';
import type { Gift } from '../tips/message.ts';
import type { Outcome, RefusalCode } from './outcome.ts';

/** Someone whom a message shows. With no name, the stored labels are left as they are. */
export interface Person {
  id: string;
  /** In lower case. */
  handle: string | null;
  name: string | null;
  /** Anyone can be named here, so this is no sign that they are in the chat, and earns no allowance. */
  mayBeAbsent?: true;
}

export type Recipient =
  /** One of the request's people. */
  | { kind: 'account'; id: string }
  /** Held until the handle is seen in the chat. The adapter may give a reason to refuse one that nobody has. */
  | { kind: 'handle'; handle: string; refusalIfUnknown?: RefusalCode }
  /** Whoever wrote a message that was recorded with `authoredMessageId`. */
  | { kind: 'author'; messageId: string }
  | { kind: 'refused'; code: RefusalCode };

/** The most people that one message can tip. A test holds it equal to `bren.max_recipients`. */
export const MAX_RECIPIENTS = 10;

export type Topic =
  | 'help'
  | 'balance'
  | 'hint'
  | 'welcome'
  | 'values'
  | 'allowance'
  | 'points'
  | 'leaderboard'
  | 'link';

export type Intent =
  /** Asks for nothing. Its people are still noted, which is how held tips find their owners. */
  | { kind: 'none' }
  | { kind: 'tip'; via: 'text' | 'reaction'; awards: Gift<Recipient>[]; value: string | null }
  /** May be a tip. If `unprompted`, nobody called the bot, which then speaks only to someone who can tip. */
  | {
      kind: 'ask';
      options: Gift<Recipient>[][];
      value: string | null;
      isCommand: boolean;
      unprompted?: true;
    }
  | { kind: 'refused'; code: RefusalCode; unprompted?: true }
  | { kind: 'undo' }
  | { kind: 'question'; topic: Topic };

declare global {
  interface CallShapes {
    observe_chat: { chat: Partial<NonNullable<MessageRequest['chat']>> };
    describe_chat: { roles: { id: string; name: string }[] };
    queue_signs: { replies: Pick<MessageRequest['reply'], 'target' | 'signKey'>[] };
  }
}

/** The ids of the accounts that these awards name, once each. */
export function accountsIn(awards: readonly Gift<Recipient>[]): string[] {
  const everyone = awards.flatMap(({ recipients }) => recipients);
  return [...new Set(everyone.flatMap((to) => (to.kind === 'account' ? [to.id] : [])))];
}

/** Whether the message's words are kept: they explain a tip, or why there was none. */
export function concernsTip({ kind }: Intent): boolean {
  return kind === 'tip' || kind === 'ask' || kind === 'refused';
}

/** A message from any platform, as `bren.receive_message` takes it. */
export interface MessageRequest<Target = unknown> {
  platform: ChatPlatform;
  /** The same for every delivery of one message, and for no other message on the platform. */
  key: string;
  sentAt: string;
  /** A null leaves what is stored as it is. Absent outside any chat, where no reply can be queued. */
  chat?: {
    id: string;
    title: string | null;
    isPrivate: boolean;
    botPresent: boolean | null;
    /** A topic of a forum that the message shows to be open. */
    openTopicId?: number;
  };
  people: Person[];
  /** Record nothing if one of the people is an unknown user, with no name here or stored. */
  stopAtStrangers?: boolean;
  /** One of the people, or null when the sender is anonymous. */
  senderId: string | null;
  /** The ids of all the sender's roles in this chat, on a platform that has roles. */
  senderRoles?: string[];
  /** Those of the people, besides the sender, who are in this chat: added to it, or answered in it. */
  presentIds?: string[];
  /** Remember that the sender wrote this message, so that a reaction to it can tip them. */
  authoredMessageId?: string;
  text?: string;
  intent: Intent;
  /** The adapter shows buttons and hands on their presses, so a question has them once they are set up. */
  takesPresses?: true;
  reply: {
    /** Whatever the platform's outbox handler needs, beyond the chat, to place the reply. */
    target: Target;
    /** The message's key, where the sign of a tip is a reaction that the chat may refuse. */
    signKey?: string;
    /** The outcomes and refusals that get no reply. A held tip is not silenced by 'tipped'. */
    silentOn: (Outcome['kind'] | RefusalCode | 'everything')[];
    /** Other lanes that are told if the message tips, such as each recipient's private chat. */
    notices?: { lane: string; target: Target }[];
    /** For a question: the notices of each option, which are sent if a press pays it. */
    noticesByOption?: { lane: string; target: Target }[][];
  };
}

import type { Chat, Message, User } from 'grammy/types';
import type { Emoji } from '../../api/reaction-emoji.ts';
import { BoundedMap } from '#local/stand-ins/bounded-map.ts';
import { FloodControl } from '#local/stand-ins/flood-control.ts';
import { MessageIds } from './message-ids.ts';
import type { Right } from './rights.ts';

export type TranscriptMessage = Message & { reactions: { from: User; emoji: Emoji }[] };
type Reply = NonNullable<Message['reply_to_message']>;

export const MESSAGES_KEPT = 1000;

/** What the stand-in knows of one chat. It starts as an ordinary chat that the bot is in. */
export class ChatRoom {
  chat: Chat;
  /** False while `chat` is only a guess from the sign of its id. */
  described = false;
  botIsAdmin = true;
  /** Kicked from a group, or blocked by a person. */
  botIsBanned = false;
  withheldFromBot: readonly Right[] = [];
  withheldFromAll: readonly Right[] = [];
  /** Undefined allows them all. */
  availableReactions?: readonly Emoji[];
  /** General is `undefined`, as it has no id in the Bot API. */
  readonly closedTopics = new Set<number | undefined>();
  owner?: User;
  lastBotToPost?: number;
  migratedTo?: number;
  readonly flood: FloodControl;
  /** Edits have a limit of their own. */
  readonly editFlood: FloodControl;
  readonly ids = new MessageIds();
  readonly #messages = new BoundedMap<number, Message>(MESSAGES_KEPT);
  readonly #topics = new BoundedMap<number, Message>(MESSAGES_KEPT);
  readonly #deleted = new BoundedMap<number, true>(MESSAGES_KEPT);
  readonly #reactions = new BoundedMap<number, TranscriptMessage['reactions']>(MESSAGES_KEPT);

  constructor(id: number) {
    this.chat =
      id < 0
        ? { id, type: 'supergroup', title: 'Group' }
        : { id, type: 'private', first_name: 'Someone' };
    this.flood = new FloodControl(id < 0);
    this.editFlood = new FloodControl(id < 0);
  }

  post(from: User, content: Partial<Message>): Message {
    if (from.is_bot) this.lastBotToPost = from.id;
    return this.keep({ message_id: this.ids.next(), ...this.#stamp(from), ...content });
  }

  /** An edited message keeps its place. */
  keep(message: Message): Message {
    if (message.entities?.length === 0) delete message.entities;
    this.#messages.set(message.message_id, message);
    return structuredClone(message);
  }

  find(messageId: number): Message | undefined {
    return this.#messages.get(messageId) ?? this.#topics.get(messageId);
  }

  /** False for General, which has no id, for a deleted topic, and in a chat known to have none. */
  mayHaveTopic(threadId: number): boolean {
    return threadId > 1 && !this.isDeleted(threadId) && (!this.described || !!this.chat.is_forum);
  }

  allowsReaction(emoji: Emoji): boolean {
    return this.availableReactions?.includes(emoji) ?? true;
  }

  /** Whoever speaks in a topic first is taken for its creator. */
  openTopic(threadId: number, creator: User): void {
    if (this.#topics.has(threadId)) return;
    this.#topics.set(threadId, {
      message_id: threadId,
      ...this.#stamp(creator),
      message_thread_id: threadId,
      is_topic_message: true,
      forum_topic_created: { name: `Topic ${threadId}`, icon_color: 0x6fb9f0 },
    });
  }

  /** The fields that place a new message in its topic and under the message it answers. */
  placement(replyTo?: number, threadId?: number): Partial<Message> {
    const targetId = replyTo ?? threadId;
    const target = targetId === undefined ? undefined : this.find(targetId);
    const reply = target && { reply_to_message: withoutOwnReply(target) };
    const topic = threadId ?? (target && topicOf(target));
    if (topic !== undefined) return { message_thread_id: topic, is_topic_message: true, ...reply };
    if (!target || this.chat.type !== 'supergroup') return { ...reply };
    return { message_thread_id: target.message_thread_id ?? target.message_id, ...reply };
  }

  delete(messageId: number): void {
    this.#messages.delete(messageId);
    this.#topics.delete(messageId);
    this.#deleted.set(messageId, true);
  }

  isDeleted(messageId: number): boolean {
    return this.#deleted.has(messageId);
  }

  /** Replaces or removes someone's reaction, and gives the one they had. */
  react(messageId: number, from: User, emoji?: Emoji): Emoji | undefined {
    const before = this.#reactions.get(messageId) ?? [];
    const others = before.filter((reaction) => reaction.from.id !== from.id);
    this.#reactions.set(messageId, emoji ? [...others, { from, emoji }] : others);
    return before.find((reaction) => reaction.from.id === from.id)?.emoji;
  }

  transcript(): TranscriptMessage[] {
    return Array.from(this.#messages, ([id, message]) =>
      structuredClone({ ...message, reactions: this.#reactions.get(id) ?? [] }),
    );
  }

  #stamp(from: User): Pick<Message, 'from' | 'chat' | 'date'> {
    return { from, chat: this.chat, date: unixTime() };
  }
}

export function topicOf(message: Partial<Message>): number | undefined {
  return message.is_topic_message ? message.message_thread_id : undefined;
}

export function unixTime(): number {
  return Math.floor(Date.now() / 1000);
}

function withoutOwnReply(message: Message): Reply {
  const copy = { ...message };
  delete copy.reply_to_message;
  return copy as Reply;
}

// Turns each kind of update into the platform-neutral request that Postgres takes.
import { question } from '#shared/messages/commands.ts';
import { concernsTip, type Intent, type MessageRequest } from '#shared/messages/request.ts';
import {
  reactionIntent,
  reactionKey,
  SILENT_FOR_REACTIONS,
  withoutVariationSelectors,
} from '#shared/platforms/reactions.ts';
import type { Settings } from '#shared/settings.ts';
import type { ReplyTarget } from '../outbox.ts';
import { GENERAL_TOPIC_ID } from '../outbox/topics.ts';
import { readIntent } from './intent.ts';
import { isOwnName, isPerson, isPlaceholder, peopleAmong, repliedTo } from './people.ts';
import { flattenRichMessage, type Words } from './rich-text.ts';
import { isInChat } from './rights.ts';
import type { Chat, MembershipChange, Message, ReactionChange, User } from './update.ts';

export type TelegramRequest = MessageRequest<ReplyTarget>;
type Setting = Required<
  Pick<TelegramRequest, 'platform' | 'sentAt' | 'chat' | 'people' | 'senderId'>
>;

const NO_INTENT: Intent = { kind: 'none' };
const MAX_TEXT_LENGTH = 4096;
/** Telegram adds at most 200 people to a group at once. */
const MAX_PEOPLE = 250;

function whoAndWhere(
  { chat, date }: { chat: Chat; date: number },
  botPresent: boolean,
  sender: User | undefined,
  others: (User | undefined)[] = [],
): Setting {
  return {
    platform: 'telegram',
    sentAt: new Date(date * 1000).toISOString(),
    chat: {
      id: String(chat.id),
      title: chat.title ?? null,
      isPrivate: chat.type === 'private',
      botPresent,
    },
    people: peopleAmong([sender, ...others]).slice(0, MAX_PEOPLE),
    senderId: isPerson(sender) ? String(sender.id) : null,
  };
}

function wordsOf(message: Message): Words {
  if (message.text !== undefined) return { text: message.text, entities: message.entities ?? [] };
  if (message.rich_message) return flattenRichMessage(message.rich_message.blocks);
  return { text: message.caption ?? '', entities: message.caption_entities ?? [] };
}

/** Plain reply threads have a thread id too, and Telegram refuses it as a topic. */
function topicOf(message: Message): number | undefined {
  return message.is_topic_message ? message.message_thread_id : undefined;
}

/** Admins can write in a closed General, so only its reopening shows that it is open. */
function openTopicOf(message: Message): number | undefined {
  if (message.forum_topic_closed) return undefined;
  return topicOf(message) ?? (message.forum_topic_reopened && GENERAL_TOPIC_ID);
}

export function messageRequest(
  message: Message,
  updateId: number,
  settings: Settings,
): TelegramRequest {
  const { from, message_id: messageId } = message;
  const { text, entities } = wordsOf(message);
  const fromBot = from?.is_bot && !message.sender_chat && !isPlaceholder(from);
  const forwarded = message.forward_origin || message.is_automatic_forward;
  // Someone else's words never tip, but in private they are still said to the bot.
  const ifForwarded = message.chat.type === 'private' ? question('hint') : NO_INTENT;
  const intent =
    !text || fromBot
      ? NO_INTENT
      : forwarded
        ? ifForwarded
        : readIntent(message, text, entities, settings);

  const setting = whoAndWhere(
    message,
    !isOwnName(message.left_chat_member?.username, settings),
    message.sender_chat ? undefined : from,
    [
      repliedTo(message)?.author,
      ...entities.map((entity) => entity.user),
      ...(message.new_chat_members ?? []),
    ],
  );
  // A mention, or a reply to another chat, can show somebody who was never here.
  const answered = message.external_reply ? undefined : repliedTo(message)?.author;
  const present = peopleAmong([answered, ...(message.new_chat_members ?? [])]);
  // Ephemeral messages all have the id 0.
  const key = `${message.chat.id}:${messageId || `update:${updateId}`}`;
  return {
    ...setting,
    chat: { ...setting.chat, openTopicId: openTopicOf(message) },
    key,
    presentIds: present.length > 0 ? present.map(({ id }) => id) : undefined,
    authoredMessageId: settings.reaction && setting.senderId ? String(messageId) : undefined,
    text: concernsTip(intent) ? text.slice(0, MAX_TEXT_LENGTH) : undefined,
    intent,
    takesPresses: true,
    reply: {
      target: { messageId, topicId: topicOf(message) },
      // An ephemeral message can take no reaction, so its tip is said in words.
      signKey: messageId ? key : undefined,
      silentOn: [],
    },
  };
}

export function reactionRequest(change: ReactionChange, settings: Settings): TelegramRequest {
  const wasAdded = (emoji: string): boolean => {
    const isIt = (item: { emoji?: string }): boolean =>
      item.emoji === withoutVariationSelectors(emoji);
    return change.new_reaction.some(isIt) && !change.old_reaction.some(isIt);
  };
  const author = { kind: 'author', messageId: String(change.message_id) } as const;
  const key = reactionKey(
    `${change.chat.id}:${change.message_id}`,
    String(change.user?.id ?? 'anonymous'),
  );
  const giver = change.user?.username ?? change.user?.first_name;

  return {
    ...whoAndWhere(change, true, change.user),
    key,
    intent: change.user?.is_bot ? NO_INTENT : reactionIntent(settings, wasAdded, author),
    reply: {
      target: { messageId: change.message_id, giver },
      signKey: key,
      silentOn: [...SILENT_FOR_REACTIONS],
    },
  };
}

export function membershipRequest(change: MembershipChange, updateId: number): TelegramRequest {
  const present = isInChat(change.new_chat_member);
  const joinedGroup =
    present && !isInChat(change.old_chat_member) && change.chat.type !== 'private';
  return {
    ...whoAndWhere(change, present, change.from),
    key: `${change.chat.id}:joined:${updateId}`,
    intent: joinedGroup ? { kind: 'question', topic: 'welcome' } : NO_INTENT,
    reply: {
      target: { botIsAdmin: change.new_chat_member.status === 'administrator' },
      silentOn: [],
    },
  };
}

export function requestFor(
  event: Message | ReactionChange | MembershipChange,
  updateId: number,
  settings: Settings,
): TelegramRequest {
  if ('new_chat_member' in event) return membershipRequest(event, updateId);
  if ('new_reaction' in event) return reactionRequest(event, settings);
  return messageRequest(event, updateId, settings);
}

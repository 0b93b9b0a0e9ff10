import { randomInt } from 'node:crypto';
import { isReaction, type Emoji } from '../../api/reaction-emoji.ts';
import type { Chat, Message, ReactionType, RichBlock, User } from 'grammy/types';
import { ImpossibleAct } from '#local/stand-ins/people-http.ts';
import { BOT_USER } from './bot-user.ts';
import { topicOf, unixTime, type ChatRoom, type TranscriptMessage } from './chat-room.ts';
import { formatText, textProblem } from './format-text.ts';
import { passesPrivacyMode } from './privacy-mode.ts';
import type { UpdateQueue } from './update-queue.ts';
import { botMembership, type Right } from './rights.ts';
import type { PressAnswer, World } from './world.ts';

export interface Saying {
  chat: Chat;
  from: User;
  /** As typed: backticks mark code. */
  text: string;
  replyTo?: number;
  /** A topic in a chat with `is_forum`. Whoever speaks in it first is its creator. */
  threadId?: number;
}

export interface Pressing {
  chat: Chat;
  from: User;
  messageId: number;
  /** A button's `callback_data`. Telegram does not check that the message has it. */
  data: string;
}

/** What people do in Telegram. Each act resolves once the first delivery is over. */
export interface People {
  say(saying: Saying): Promise<Message>;
  /** A formatted message, which has no `text`. */
  sayRich(saying: Omit<Saying, 'text'> & { blocks: RichBlock[] }): Promise<Message>;
  /** With no emoji, takes the reaction back. */
  react(reaction: { chat: Chat; from: User; messageId: number; emoji?: string }): Promise<void>;
  /** Gives the bot's answer, or null if it has given none by then. */
  press: (pressing: Pressing) => Promise<PressAnswer | null>;
  /** The first person to add the bot is taken for the group's creator. */
  addBot(addition: { chat: Chat; by: User }): Promise<void>;
  /** Makes the bot an admin, or a member who lacks these rights. With no `by`, an anonymous admin does it. */
  changeBotRights(change: {
    chat: Chat;
    by?: User;
    to: 'admin' | { without: Right[] };
  }): Promise<void>;
  /** Withholds rights from everyone but admins. Telegram sends no update. */
  restrictMembers(chatId: number, without: Right[]): void;
  /** With no list, allows them all. Telegram sends no update. */
  allowReactions(chatId: number, emoji?: Emoji[]): void;
  /** With no thread, General. Only the group's creator can write in a closed topic. */
  setTopicClosed(change: { chat: Chat; threadId?: number; closed: boolean }): Promise<void>;
  kickBot(chat: Chat): Promise<void>;
  /** Lasts until the person writes to the bot again. */
  blockBot(user: User): Promise<void>;
  upgradeToSupergroup(chat: Chat): Promise<Chat.SupergroupChat>;
  /** Given a topic's id, deletes the topic. */
  deleteMessage(chatId: number, messageId: number): void;
  setPrivacyMode(on: boolean): void;
  /** Sends no update, so it can set the scene before `addBot`. */
  setBotAdmin(chatId: number, on: boolean): void;
  transcript(chatId: number): TranscriptMessage[];
}

const ANONYMOUS_ADMIN: User = {
  id: 1087968824,
  is_bot: true,
  first_name: 'Group',
  username: 'GroupAnonymousBot',
};
const SUPERGROUP_ID_BASE = -1e12;

export function createPeople(world: World, updates: UpdateQueue): People {
  function enter(chat: Chat, user?: User): ChatRoom {
    const room = world.meet(chat, user);
    if (room.migratedTo)
      throw new ImpossibleAct(`Chat ${chat.id} is now the supergroup ${room.migratedTo}.`);
    return room;
  }

  async function announce(room: ChatRoom, message: Message): Promise<void> {
    if (!room.botIsBanned) await updates.push('message', message);
  }

  function setBanned(
    room: ChatRoom,
    from: User,
    banned: boolean,
    before = botMembership(room),
  ): Promise<void> {
    room.botIsBanned = banned;
    return updates.push('my_chat_member', {
      chat: room.chat,
      from,
      date: unixTime(),
      old_chat_member: before,
      new_chat_member: botMembership(room),
    });
  }

  async function post(
    { chat, from, replyTo, threadId }: Omit<Saying, 'text'>,
    content: Partial<Message>,
  ): Promise<Message> {
    const room = enter(chat, from);
    if (threadId !== undefined) {
      if (!room.mayHaveTopic(threadId)) {
        throw new ImpossibleAct(
          `Chat ${chat.id} has no topic ${threadId}. Topics need is_forum, and General has no id.`,
        );
      }
      room.openTopic(threadId, from);
    }
    const isPrivate = chat.type === 'private';
    if (isPrivate && room.botIsBanned) await setBanned(room, from, false);
    const placement = room.placement(replyTo, threadId);
    if (room.closedTopics.has(topicOf(placement)) && from.id !== room.owner?.id)
      throw new ImpossibleAct('Only an admin can write in a closed topic.');
    const message = room.post(from, { ...content, ...placement });
    const seesAll = isPrivate || room.botIsAdmin || !world.privacyMode;
    if (seesAll || passesPrivacyMode(message, room)) await announce(room, message);
    return message;
  }

  return {
    async say({ text, ...place }) {
      const content = formatText(text);
      const problem = textProblem(content.text);
      if (problem) throw new ImpossibleAct(`Telegram would not send this: ${problem}.`);
      return post(place, content);
    },

    sayRich: ({ blocks, ...place }) => post(place, { rich_message: { blocks } }),

    async react({ chat, from, messageId, emoji }) {
      if (emoji !== undefined && !isReaction(emoji))
        throw new ImpossibleAct(`${emoji} is not one of Telegram's reactions.`);
      const room = enter(chat, from);
      if (room.isDeleted(messageId)) throw new ImpossibleAct(`Message ${messageId} was deleted.`);
      if (emoji !== undefined && !room.allowsReaction(emoji))
        throw new ImpossibleAct(`Chat ${chat.id} does not allow ${emoji}.`);
      const before = room.react(messageId, from, emoji);
      if (before === emoji || from.is_bot || !room.botIsAdmin || room.botIsBanned) return;
      await updates.push('message_reaction', {
        chat,
        message_id: messageId,
        user: from,
        date: unixTime(),
        old_reaction: reactionList(before),
        new_reaction: reactionList(emoji),
      });
    },

    async press({ chat, from, messageId, data }) {
      const room = world.meet(chat, from);
      const message = room.isDeleted(messageId)
        ? ({ chat, message_id: messageId, date: 0 } as const)
        : room.find(messageId);
      if (!message || ('from' in message && message.from?.id !== BOT_USER.id))
        throw new ImpossibleAct(`The bot has no message ${messageId} in chat ${chat.id}.`);
      const id = String(randomInt(2 ** 47));
      world.pressAnswers.set(id, null);
      await updates.push('callback_query', {
        id,
        from,
        message,
        chat_instance: String(chat.id),
        data,
      });
      return world.pressAnswers.get(id) ?? null;
    },

    async addBot({ chat, by }) {
      const room = enter(chat, by);
      room.owner ??= by;
      await Promise.all([
        setBanned(
          room,
          by,
          false,
          room.botIsBanned ? undefined : { status: 'left', user: BOT_USER },
        ),
        announce(room, room.post(by, { new_chat_members: [BOT_USER] })),
      ]);
    },

    async changeBotRights({ chat, by, to }) {
      const room = enter(chat, by);
      const before = botMembership(room);
      room.botIsAdmin = to === 'admin';
      room.withheldFromBot = to === 'admin' ? [] : to.without;
      await setBanned(room, by ?? ANONYMOUS_ADMIN, false, before);
    },

    restrictMembers(chatId, without) {
      world.room(chatId).withheldFromAll = without;
    },

    allowReactions(chatId, emoji) {
      world.room(chatId).availableReactions = emoji;
    },

    async setTopicClosed({ chat, threadId, closed }) {
      if (!chat.is_forum) throw new ImpossibleAct(`Chat ${chat.id} is not a forum.`);
      const room = enter(chat);
      if (closed) room.closedTopics.add(threadId);
      else room.closedTopics.delete(threadId);
      const news = closed ? { forum_topic_closed: {} } : { forum_topic_reopened: {} };
      const placement = room.placement(undefined, threadId);
      await announce(room, room.post(room.owner ?? ANONYMOUS_ADMIN, { ...news, ...placement }));
    },

    async kickBot(chat) {
      const room = enter(chat);
      await setBanned(room, room.owner ?? ANONYMOUS_ADMIN, true);
    },

    async blockBot(user) {
      const { id, first_name, last_name, username } = user;
      await setBanned(
        enter({ id, type: 'private', first_name, last_name, username }, user),
        user,
        true,
      );
    },

    async upgradeToSupergroup(chat) {
      if (chat.type !== 'group') throw new ImpossibleAct(`Chat ${chat.id} is not a basic group.`);
      const old = enter(chat);
      const supergroup = {
        id: SUPERGROUP_ID_BASE + chat.id,
        type: 'supergroup',
        title: chat.title,
      } as const;
      const { owner, botIsAdmin, botIsBanned } = old;
      const room = Object.assign(enter(supergroup), { owner, botIsAdmin, botIsBanned });
      old.migratedTo = supergroup.id;
      await Promise.all([
        announce(old, old.post(owner ?? ANONYMOUS_ADMIN, { migrate_to_chat_id: supergroup.id })),
        announce(
          room,
          room.post(ANONYMOUS_ADMIN, { sender_chat: supergroup, migrate_from_chat_id: chat.id }),
        ),
      ]);
      return supergroup;
    },

    deleteMessage: (chatId, messageId) => world.room(chatId).delete(messageId),

    setPrivacyMode(on) {
      world.privacyMode = on;
    },

    setBotAdmin(chatId, on) {
      world.room(chatId).botIsAdmin = on;
    },

    transcript: (chatId) => world.rooms.get(chatId)?.transcript() ?? [],
  };
}

function reactionList(emoji?: Emoji): ReactionType[] {
  return emoji ? [{ type: 'emoji', emoji }] : [];
}

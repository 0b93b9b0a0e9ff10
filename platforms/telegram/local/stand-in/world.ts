import type { Chat, User } from 'grammy/types';
import { BoundedMap } from '#local/stand-ins/bounded-map.ts';
import { BOT_USER } from './bot-user.ts';
import { ChatRoom } from './chat-room.ts';

/** What only the person who pressed a button sees. */
export interface PressAnswer {
  text?: string;
  show_alert?: boolean;
}

/**
 * The chats and people that the stand-in has heard of. Updates can also be posted straight to the
 * bot, so anything it has not heard of is taken to exist and to be ordinary.
 */
export class World {
  privacyMode = false;
  readonly rooms = new BoundedMap<number, ChatRoom>(1000);
  readonly users = new BoundedMap<number, User>(10_000);
  /** By the id of its callback query. Null until the bot answers. */
  readonly pressAnswers = new BoundedMap<string, PressAnswer | null>(1000);

  room(chatId: number): ChatRoom {
    const room = this.rooms.get(chatId) ?? new ChatRoom(chatId);
    this.rooms.refresh(chatId, room);
    return room;
  }

  /** Learns of a chat, and of someone who is in it. */
  meet(chat: Chat, user?: User): ChatRoom {
    if (user) this.users.refresh(user.id, user);
    const room = this.room(chat.id);
    room.chat = chat;
    room.described = true;
    return room;
  }

  user(id: number): User {
    if (id === BOT_USER.id) return BOT_USER;
    return this.users.get(id) ?? { id, is_bot: false, first_name: 'Someone' };
  }
}

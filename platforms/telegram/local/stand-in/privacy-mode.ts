import type { Message } from 'grammy/types';
import { BOT_USER } from './bot-user.ts';
import type { ChatRoom } from './chat-room.ts';

/** Whether a bot in privacy mode gets this group message. A plain mention is not enough. */
export function passesPrivacyMode(message: Message, room: ChatRoom): boolean {
  const { reply_to_message: reply } = message;
  const original = reply?.forum_topic_created ? undefined : reply;
  // Only one such bot gets a message, and the one replied to wins over the one in a command.
  if (original?.from?.is_bot) return original.from.id === BOT_USER.id;
  return commandsTheBot(message, room) || (!!original && commandsTheBot(original, room));
}

function commandsTheBot({ text = '', entities = [] }: Message, room: ChatRoom): boolean {
  const command = entities.find(({ type, offset }) => type === 'bot_command' && offset === 0);
  if (!command) return false;
  const addressee = text.slice(0, command.length).split('@')[1]?.toLowerCase();
  return addressee ? addressee === BOT_USER.username : room.lastBotToPost === BOT_USER.id;
}

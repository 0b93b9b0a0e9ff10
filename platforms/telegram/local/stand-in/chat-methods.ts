import { isDeepStrictEqual } from 'node:util';
import type { ChatMember, Message } from 'grammy/types';
import type { FloodControl } from '#local/stand-ins/flood-control.ts';
import { isReaction } from '../../api/reaction-emoji.ts';
import { BOT_USER } from './bot-user.ts';
import { topicOf, unixTime, type ChatRoom } from './chat-room.ts';
import { finishText, textProblem } from './format-text.ts';
import { type Params, paramsOf } from './method-params.ts';
import { parseHtml } from './parse-html.ts';
import { badRequest, Refusal } from './refusal.ts';
import { botMay, botMembership, permissionsWithout } from './rights.ts';
import type { World } from './world.ts';

function contentOf(
  world: World,
  params: Params<'sendMessage' | 'editMessageText'>,
): Partial<Message> {
  const { parse_mode, reply_markup } = params;
  if (parse_mode && parse_mode.toUpperCase() !== 'HTML') {
    throw badRequest('unsupported parse_mode: the stand-in reads only HTML');
  }
  const content = finishText(parse_mode ? parseHtml(params.text, (id) => world.user(id)) : params);
  const problem = textProblem(content.text);
  if (problem) throw badRequest(problem);
  return { ...content, ...(reply_markup && { reply_markup }) };
}

function admit(flood: FloodControl): void {
  const retry_after = flood.admit(Date.now());
  if (retry_after > 0) {
    throw new Refusal(429, `Too Many Requests: retry after ${retry_after}`, { retry_after });
  }
}

export function sendMessage(world: World, raw: unknown): Message {
  const params = paramsOf('sendMessage', raw);
  const { message_thread_id: threadId, reply_parameters: reply } = params;
  const room = reachableRoom(world, params.chat_id);
  if (threadId !== undefined && !room.mayHaveTopic(threadId))
    throw badRequest('message thread not found');
  if (reply && room.isDeleted(reply.message_id) && !reply.allow_sending_without_reply) {
    throw badRequest('message to be replied not found');
  }
  const content = contentOf(world, params);
  if (!botMay(room, 'can_send_messages'))
    throw badRequest('not enough rights to send text messages to the chat');
  const placement = room.placement(reply?.message_id, threadId);
  // Posting there takes can_manage_topics, which this bot lacks even as an admin.
  if (room.closedTopics.has(topicOf(placement))) throw badRequest('TOPIC_CLOSED');
  admit(room.flood);
  if (reply && !room.isDeleted(reply.message_id)) {
    // Of a message that went straight to the bot, only the id is known.
    placement.reply_to_message ??= {
      message_id: reply.message_id,
      chat: room.chat,
      date: unixTime(),
    } as Message['reply_to_message'];
  }
  return room.post(BOT_USER, { ...content, ...placement });
}

export function editMessageText(world: World, raw: unknown): Message {
  const params = paramsOf('editMessageText', raw);
  const content = contentOf(world, params);
  const room = reachableRoom(world, params.chat_id);
  const message = room.find(params.message_id);
  if (!message) throw badRequest('message to edit not found');
  if (message.from?.id !== BOT_USER.id) throw badRequest("message can't be edited");
  const { text, entities = [], reply_markup, ...rest } = message;
  if (
    isDeepStrictEqual(
      [text, entities, reply_markup],
      [content.text, content.entities, content.reply_markup],
    )
  ) {
    throw badRequest(
      'message is not modified: specified new message content and reply markup are exactly the same as a current content and reply markup of the message',
    );
  }
  admit(room.editFlood);
  return room.keep({ ...rest, ...content, edit_date: unixTime() });
}

export function answerCallbackQuery(world: World, raw: unknown): true {
  const { callback_query_id: id, ...answer } = paramsOf('answerCallbackQuery', raw);
  if (world.pressAnswers.get(id) !== null)
    throw badRequest('query is too old and response timeout expired or query ID is invalid');
  world.pressAnswers.set(id, answer);
  return true;
}

export function setMessageReaction(world: World, raw: unknown): true {
  const { chat_id, message_id, reaction } = paramsOf('setMessageReaction', raw);
  const room = reachableRoom(world, chat_id);
  if (message_id <= 0 || room.isDeleted(message_id)) throw badRequest('message to react not found');
  const chosen = reaction.map(({ type, emoji }) => {
    if (type !== 'emoji' || !isReaction(emoji) || !room.allowsReaction(emoji))
      throw badRequest('REACTION_INVALID');
    // Telegram's open source does not show the words of this refusal.
    if (!botMay(room, 'can_react_to_messages')) throw badRequest('not enough rights to react');
    return emoji;
  });
  if (chosen.length > 1) throw badRequest('REACTIONS_TOO_MANY');
  room.react(message_id, BOT_USER, chosen[0]);
  return true;
}

export function getChatMember(world: World, raw: unknown): ChatMember {
  const { chat_id, user_id } = paramsOf('getChatMember', raw);
  const room = reachableRoom(world, chat_id);
  if (user_id === BOT_USER.id) return botMembership(room);
  const user = world.user(user_id);
  return user_id === room.owner?.id
    ? { status: 'creator', user, is_anonymous: false }
    : { status: 'member', user };
}

export function getChat(world: World, raw: unknown): object {
  const room = reachableRoom(world, paramsOf('getChat', raw).chat_id);
  return {
    ...room.chat,
    accent_color_id: 0,
    max_reaction_count: 11,
    available_reactions: room.availableReactions?.map((emoji) => ({ type: 'emoji', emoji })),
    permissions:
      room.chat.type === 'private' ? undefined : permissionsWithout(room.withheldFromAll),
  };
}

export function getChatAdministrators(world: World, raw: unknown): ChatMember[] {
  const room = reachableRoom(world, paramsOf('getChatAdministrators', raw).chat_id);
  if (room.chat.type === 'private')
    throw badRequest('there are no administrators in the private chat');
  const admins: ChatMember[] = room.botIsAdmin ? [botMembership(room)] : [];
  if (room.owner) admins.push({ status: 'creator', user: room.owner, is_anonymous: false });
  return admins;
}

function reachableRoom(world: World, chatId: number | string): ChatRoom {
  if (typeof chatId === 'string' || chatId === 0) throw badRequest('chat not found');
  const room = world.room(chatId);
  const { type } = room.chat;
  if (room.migratedTo) {
    throw badRequest('group chat was upgraded to a supergroup chat', {
      migrate_to_chat_id: room.migratedTo,
    });
  }
  if (room.botIsBanned) {
    throw forbidden(
      type === 'private' ? 'bot was blocked by the user' : `bot was kicked from the ${type} chat`,
    );
  }
  if (type === 'private' && world.user(chatId).is_bot)
    throw forbidden("bots can't send messages to bots");
  if (type === 'private' && !room.described && world.users.has(chatId)) {
    throw forbidden("bot can't initiate conversation with a user");
  }
  return room;
}

function forbidden(reason: string): Refusal {
  return new Refusal(403, `Forbidden: ${reason}`);
}

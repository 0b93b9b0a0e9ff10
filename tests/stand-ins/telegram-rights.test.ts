import { expect, test } from 'vitest';
import { STAND_IN_BOT } from '#platforms/telegram/local/stand-in/bot-user.ts';
import { alice, bruno, forum, group, startTelegram } from './telegram-fixtures.ts';

test('narrowed reactions bind admins too, show in getChat, and send no update', async () => {
  const telegram = await startTelegram();
  const allowed = async () =>
    (await telegram.call('getChat', { chat_id: group.id })).result.available_reactions;
  const react = (emoji: string) =>
    telegram.call('setMessageReaction', {
      chat_id: group.id,
      message_id: 1,
      reaction: [{ type: 'emoji', emoji }],
    });
  expect(await allowed()).toBeUndefined();

  telegram.allowReactions(group.id, ['🔥']);
  expect(await allowed()).toEqual([{ type: 'emoji', emoji: '🔥' }]);
  expect([await react('👍'), await react('🔥')]).toMatchObject([
    { status: 400, description: 'Bad Request: REACTION_INVALID' },
    { status: 200 },
  ]);
  expect(await telegram.takeUpdates()).toEqual([]);
});

test("a group's permissions spare an admin, and a restriction of the bot is announced", async () => {
  const telegram = await startTelegram();
  telegram.restrictMembers(group.id, ['can_send_messages']);
  expect(await telegram.send(group.id)).toMatchObject({ status: 200 });

  telegram.restrictMembers(group.id, []);
  await telegram.changeBotRights({
    chat: group,
    by: alice,
    to: { without: ['can_send_messages'] },
  });
  expect(await telegram.send(group.id)).toMatchObject({
    status: 400,
    description: 'Bad Request: not enough rights to send text messages to the chat',
  });
  expect((await telegram.takeUpdates()).map((update) => update.my_chat_member)).toMatchObject([
    {
      from: alice,
      old_chat_member: { status: 'administrator' },
      new_chat_member: { status: 'restricted', user: STAND_IN_BOT, can_send_messages: false },
    },
  ]);
});

test('a closed General takes nothing from the bot or a member, and a reply stays in its own topic', async () => {
  const telegram = await startTelegram();
  await telegram.setTopicClosed({ chat: forum, closed: true });
  expect(await telegram.send(forum.id)).toMatchObject({ description: 'Bad Request: TOPIC_CLOSED' });
  await expect(telegram.say({ chat: forum, from: bruno, text: 'Hi' })).rejects.toThrow('closed');

  const { message_id } = await telegram.say({ chat: forum, from: bruno, text: 'Hi', threadId: 7 });
  expect(await telegram.send(forum.id, { reply_parameters: { message_id } })).toMatchObject({
    result: { message_thread_id: 7 },
  });
});

import { describe, expect, test } from 'vitest';
import { BOT_USER } from '#platforms/telegram/local/stand-in/bot-user.ts';
import { ChatRoom, MESSAGES_KEPT } from '#platforms/telegram/local/stand-in/chat-room.ts';
import { createPeopleClient } from '#platforms/telegram/local/stand-in/people-client.ts';
import {
  alice,
  alicesChat,
  basicGroup,
  bruno,
  forum,
  group,
  startTelegram,
} from './telegram-fixtures.ts';

test('a reply carries the original one level deep, unless it was deleted', async () => {
  const telegram = await startTelegram();
  const reply = (replyTo: number) =>
    telegram.say({ chat: group, from: bruno, text: 're', replyTo });
  const first = await telegram.aliceSays('first');
  const second = await reply(first.message_id);
  const third = await reply(second.message_id);
  expect(second.reply_to_message).toEqual(first);
  expect(third.reply_to_message).toEqual({ ...second, reply_to_message: undefined });
  expect(third.message_thread_id).toBe(first.message_id);
  expect(third).not.toHaveProperty('is_topic_message');
  telegram.deleteMessage(group.id, first.message_id);
  expect(await reply(first.message_id)).not.toHaveProperty('reply_to_message');
});

test("in a topic, a message that answers nothing replies to the topic's creation", async () => {
  const telegram = await startTelegram();
  const first = await telegram.say({ chat: forum, from: alice, text: 'a', threadId: 8 });
  const inTopic = { message_thread_id: 8, is_topic_message: true };
  expect(await telegram.say({ chat: forum, from: bruno, text: 'b', threadId: 8 })).toMatchObject({
    ...inTopic,
    reply_to_message: { message_id: 8, from: alice, forum_topic_created: {} },
  });
  expect(
    await telegram.say({ chat: forum, from: bruno, text: 'c', replyTo: first.message_id }),
  ).toMatchObject({
    ...inTopic,
    reply_to_message: { text: 'a' },
  });
});

test('privacy mode hides mentions from a bot that is no admin', async () => {
  const telegram = await startTelegram();
  const reply = (text: string, replyTo: number) =>
    telegram.say({ chat: group, from: alice, text, replyTo });
  telegram.setPrivacyMode(true);
  await telegram.aliceSays('seen as admin');
  telegram.setBotAdmin(group.id, false);
  await telegram.aliceSays('@brenisbot hidden');
  await telegram.aliceSays('/tip hidden');
  const command = await telegram.aliceSays('/tip@BrenisBot seen');
  await reply('seen under a command', command.message_id);
  const { result: fromBot } = await telegram.send(group.id);
  await reply('seen under the bot', fromBot.message_id);
  await telegram.aliceSays('/tip seen');
  await telegram.aliceSays('/tip@otherbot hidden');
  const other = await telegram.say({
    chat: group,
    from: { ...bruno, is_bot: true },
    text: 'hidden',
  });
  await telegram.aliceSays('/tip hidden again');
  await reply('/tip@brenisbot hidden', other.message_id);
  await telegram.say({ chat: alicesChat, from: alice, text: 'seen in private' });
  expect((await telegram.takeUpdates()).map(({ message }) => message?.text)).toEqual([
    'seen as admin',
    '/tip@BrenisBot seen',
    'seen under a command',
    'seen under the bot',
    '/tip seen',
    'seen in private',
  ]);
});

test('reactions reach only an admin bot that asked for them', async () => {
  const telegram = await startTelegram();
  const { message_id: messageId } = await telegram.aliceSays('hi');
  const react = (emoji?: string) => telegram.react({ chat: group, from: bruno, messageId, emoji });
  await react('🔥');
  expect(await telegram.takeUpdates()).toMatchObject([{ message: {} }]);
  await react('👏');
  await react();
  telegram.setBotAdmin(group.id, false);
  await react('🎉');
  expect((await telegram.takeUpdates()).map((update) => update.message_reaction)).toMatchObject([
    {
      message_id: messageId,
      user: bruno,
      old_reaction: [{ emoji: '🔥' }],
      new_reaction: [{ emoji: '👏' }],
    },
    { new_reaction: [] },
  ]);
  expect(telegram.transcript(group.id)[0]!.reactions).toEqual([{ from: bruno, emoji: '🎉' }]);
  await expect(react('✅')).rejects.toThrow("not one of Telegram's reactions");
});

test('the bot hears of being added, kicked and blocked, and of nothing after a kick', async () => {
  const telegram = await startTelegram();
  const change = (chat: { id: number }, before: string, after: string) => ({
    my_chat_member: {
      chat,
      from: alice,
      old_chat_member: { status: before },
      new_chat_member: { status: after, user: BOT_USER },
    },
  });
  await telegram.addBot({ chat: group, by: alice });
  await telegram.kickBot(group);
  await telegram.aliceSays('unheard');
  await telegram.blockBot(alice);
  expect(await telegram.takeUpdates()).toMatchObject([
    change(group, 'left', 'administrator'),
    { message: { new_chat_members: [BOT_USER] } },
    change(group, 'administrator', 'kicked'),
    change(alicesChat, 'member', 'kicked'),
  ]);
});

test('an upgrade is announced in both chats and closes the old one', async () => {
  const telegram = await startTelegram();
  const supergroup = await telegram.upgradeToSupergroup(basicGroup);
  expect(await telegram.takeUpdates()).toMatchObject([
    { message: { chat: basicGroup, migrate_to_chat_id: supergroup.id } },
    { message: { chat: supergroup, migrate_from_chat_id: basicGroup.id } },
  ]);
  await expect(telegram.say({ chat: basicGroup, from: alice, text: 'hi' })).rejects.toThrow(
    `supergroup ${supergroup.id}`,
  );
});

test('message ids fit 31 bits and do not repeat after a burst and a restart', async () => {
  const ids: number[] = [];
  for (let run = 0; run < 2; run++) {
    const telegram = await startTelegram();
    for (let count = 0; count < 30; count++) ids.push((await telegram.aliceSays('hi')).message_id);
    await telegram.stop();
  }
  expect(new Set(ids).size).toBe(60);
  expect(ids.filter((id) => id < 1 || id >= 2 ** 31)).toEqual([]);
});

test('a chat keeps only its latest messages', () => {
  const room = new ChatRoom(group.id);
  for (let count = 0; count <= MESSAGES_KEPT; count++) room.post(alice, { text: `${count}` });
  expect(room.transcript()).toHaveLength(MESSAGES_KEPT);
  expect(room.transcript()[0]!.text).toBe('1');
});

describe('over HTTP', () => {
  const saying = { chat: group, from: alice, text: 'hi @bruno' };

  test('another process can speak and read', async () => {
    const telegram = await startTelegram();
    const client = createPeopleClient(telegram.url);
    const message = await client.say(saying);
    expect(await telegram.takeUpdates()).toMatchObject([{ message }]);
    expect(await client.transcript(group.id)).toEqual([{ ...message, reactions: [] }]);
    expect(await client.transcript(-404)).toEqual([]);
    await telegram.stop();
    await expect(client.say(saying)).rejects.toThrow('is not answering');
  });

  test.each([
    [{ text: ' ' }, 'text is empty'],
    [{ from: { ...alice, id: -1 } }, 'from.id'],
    [{ reply_to: 1 }, 'reply_to'],
    [{ threadId: 8 }, 'no topic 8'],
  ])('%j is refused with the cause', async (change, cause) => {
    const telegram = await startTelegram();
    await expect(createPeopleClient(telegram.url).say({ ...saying, ...change })).rejects.toThrow(
      cause,
    );
    expect(telegram.transcript(group.id)).toEqual([]);
  });

  test.each([
    ['application/json', '{'],
    ['text/plain', JSON.stringify(saying)],
  ])('a body of %s that is not declared, valid JSON is 400', async (type, body) => {
    const { url } = await startTelegram();
    const response = await fetch(`${url}/people/say`, {
      method: 'POST',
      headers: { 'content-type': type },
      body,
    });
    expect(response.status).toBe(400);
  });

  test.each([
    ['http://localhost:54322', 'http://localhost:54322'],
    ['https://site.invalid', null],
  ])('a page from %s is allowed as %s', async (origin, allowed) => {
    const { url } = await startTelegram();
    const { headers } = await fetch(`${url}/people/chats/1`, { headers: { origin } });
    expect(headers.get('access-control-allow-origin')).toBe(allowed);
  });
});

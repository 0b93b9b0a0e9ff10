import { Api } from 'grammy';
import { describe, expect, test } from 'vitest';
import { FloodControl } from '#local/stand-ins/flood-control.ts';
import { STAND_IN_BOT } from '#platforms/telegram/local/stand-in/bot-user.ts';
import {
  alice,
  alicesChat,
  basicGroup,
  bruno,
  forum,
  group,
  startTelegram,
  TOKEN,
} from './telegram-fixtures.ts';

const refused = (status: number, reason: string) => ({
  ok: false,
  status,
  error_code: status,
  description: expect.stringContaining(reason),
});

test("grammY's client gets the bot, and whether it can read everything", async () => {
  const telegram = await startTelegram();
  const api = new Api(TOKEN, { apiRoot: telegram.url });
  expect(await api.getMe()).toMatchObject({ ...STAND_IN_BOT, can_read_all_group_messages: true });
  telegram.setPrivacyMode(true);
  expect(await api.getMe()).toMatchObject({ can_read_all_group_messages: false });
});

test('a wrong token is 401 and an unknown method 404, and both are recorded', async () => {
  const telegram = await startTelegram();
  expect((await fetch(`${telegram.url}/bot1:wrong/getMe`)).status).toBe(401);
  expect(await telegram.call('toString')).toMatchObject(refused(404, 'Not Found'));
  await telegram.call('SENDmessage', { chat_id: 1, text: 'a' });
  expect(telegram.calls).toMatchObject([
    { method: 'getMe', status: 401 },
    { method: 'toString', status: 404 },
    { method: 'sendMessage', params: { chat_id: 1, text: 'a' }, status: 200 },
  ]);
});

test('parameters can come in a query or a form', async () => {
  const telegram = await startTelegram();
  const url = `${telegram.url}/bot${TOKEN}/sendMessage?chat_id=-1`;
  await fetch(`${url}&text=5`);
  await fetch(url, {
    method: 'POST',
    body: new URLSearchParams({ text: 'é', reply_parameters: '{"message_id":7}' }),
  });
  expect(telegram.transcript(-1)).toMatchObject([
    { text: '5' },
    { text: 'é', reply_to_message: { message_id: 7 } },
  ]);
});

test('an injected failure happens once, to its own method', async () => {
  const telegram = await startTelegram();
  const failure = { error_code: 429, description: 'Slow down', parameters: { retry_after: 3 } };
  telegram.failNext('sendMessage', failure);
  expect(await telegram.call('getMe')).toMatchObject({ ok: true });
  expect(await telegram.send(1)).toEqual({ ok: false, status: 429, ...failure });
  expect(await telegram.send(1)).toMatchObject({ ok: true });
  expect(() => telegram.failNext('sendMesage', failure)).toThrow('no method "sendMesage"');
});

describe('sendMessage', () => {
  test.each([
    ['no chat', { chat_id: undefined }, 'chat_id is empty'],
    ["a person's username", { chat_id: '@alice' }, 'chat not found'],
    ['blank text', { text: ' \n' }, 'text is empty'],
    ['markup around nothing', { text: '<b></b>', parse_mode: 'HTML' }, 'text is empty'],
    ['4097 characters', { text: 'a'.repeat(4097) }, 'too long'],
    ['a lone surrogate', { text: 'a\ud83d' }, 'UTF-8'],
    ['bad HTML', { text: '<alice>', parse_mode: 'HTML' }, "can't parse entities"],
    ['the General topic by id', { message_thread_id: 1 }, 'thread not found'],
  ])('refuses %s and posts nothing', async (_, params, reason) => {
    const telegram = await startTelegram();
    expect(await telegram.send(group.id, params)).toMatchObject(refused(400, reason));
    expect(telegram.transcript(group.id)).toEqual([]);
  });

  test.each([
    [Buffer.from('{"chat_id":1,"text":"\xff"}', 'latin1'), 'UTF-8'],
    ['{"chat_id":', "can't parse"],
  ])('refuses an unreadable body (%#)', async (body, reason) => {
    const { url } = await startTelegram();
    const headers = { 'content-type': 'application/json' };
    const response = await fetch(`${url}/bot${TOKEN}/sendMessage`, {
      method: 'POST',
      headers,
      body,
    });
    expect({ status: response.status, ...(await response.json()) }).toMatchObject(
      refused(400, reason),
    );
  });

  test('measures text after markup, and finds mentions in it', async () => {
    const telegram = await startTelegram();
    const padding = 'a'.repeat(4089);
    await telegram.send(group.id, { text: `@alice <b>${padding}</b>`, parse_mode: 'HTML' });
    expect(telegram.transcript(group.id)).toMatchObject([
      {
        from: STAND_IN_BOT,
        text: `@alice ${padding}`,
        entities: [{ type: 'mention' }, { type: 'bold', offset: 7 }],
      },
    ]);
  });

  test('takes a chat, thread and message that it never heard of for existing ones', async () => {
    const telegram = await startTelegram();
    expect(
      await telegram.send(-77, { message_thread_id: 8, reply_parameters: { message_id: 9 } }),
    ).toMatchObject({
      result: {
        chat: { type: 'supergroup' },
        message_thread_id: 8,
        reply_to_message: { message_id: 9 },
      },
    });
    expect(await telegram.send(77)).toMatchObject({ result: { chat: { type: 'private' } } });
  });

  test('refuses a thread that it knows is not there', async () => {
    const telegram = await startTelegram();
    await telegram.aliceSays('no topics here');
    await telegram.say({ chat: forum, from: alice, text: 'hi', threadId: 8 });
    expect(await telegram.send(forum.id, { message_thread_id: 8 })).toMatchObject({ ok: true });
    telegram.deleteMessage(forum.id, 8);
    for (const { id } of [group, forum]) {
      expect(await telegram.send(id, { message_thread_id: 8 })).toMatchObject(
        refused(400, 'thread not found'),
      );
    }
  });

  test('replies to a deleted message only when allowed to go without', async () => {
    const telegram = await startTelegram();
    const { message_id } = await telegram.aliceSays('oops');
    telegram.deleteMessage(group.id, message_id);
    expect(await telegram.send(group.id, { reply_parameters: { message_id } })).toMatchObject(
      refused(400, 'replied not found'),
    );
    await telegram.send(group.id, {
      reply_parameters: { message_id, allow_sending_without_reply: true },
    });
    expect(telegram.transcript(group.id)).toMatchObject([{ text: 'hello' }]);
    expect(telegram.transcript(group.id)[0]).not.toHaveProperty('reply_to_message');
  });

  test('reaches a known person only between starting and blocking the bot', async () => {
    const telegram = await startTelegram();
    await telegram.aliceSays('hi');
    expect(await telegram.send(alice.id)).toMatchObject(refused(403, "can't initiate"));
    await telegram.say({ chat: alicesChat, from: alice, text: '/start' });
    expect(await telegram.send(alice.id)).toMatchObject({ ok: true });
    await telegram.blockBot(alice);
    expect(await telegram.send(alice.id)).toMatchObject(refused(403, 'blocked'));
    await telegram.say({ chat: alicesChat, from: alice, text: '/start' });
    expect(await telegram.send(alice.id)).toMatchObject({ ok: true });
  });

  test('is forbidden from a kick until the bot is added again', async () => {
    const telegram = await startTelegram();
    await telegram.kickBot(group);
    expect(await telegram.send(group.id)).toMatchObject(refused(403, 'kicked'));
    await telegram.addBot({ chat: group, by: alice });
    expect(await telegram.send(group.id)).toMatchObject({ ok: true });
  });

  test("gives an upgraded group's new id", async () => {
    const telegram = await startTelegram();
    const { id } = await telegram.upgradeToSupergroup(basicGroup);
    expect(await telegram.send(basicGroup.id)).toMatchObject({
      status: 400,
      parameters: { migrate_to_chat_id: id },
    });
    expect(await telegram.send(id)).toMatchObject({ ok: true });
  });

  test('answers a flood with 429 and a wait, in that chat alone', async () => {
    const telegram = await startTelegram();
    const answers = await Promise.all(Array.from({ length: 25 }, () => telegram.send(group.id)));
    expect(answers.find(({ status }) => status === 429).parameters.retry_after).toBeGreaterThan(0);
    expect(telegram.transcript(group.id)).toHaveLength(answers.filter(({ ok }) => ok).length);
    expect(await telegram.send(forum.id)).toMatchObject({ ok: true });
  });
});

test('flood control allows a burst of five, then one a second', () => {
  const flood = new FloodControl(false);
  expect([0, 0, 0, 0, 0, 0, 999, 1000, 1000].map((ms) => flood.admit(ms))).toEqual([
    0, 0, 0, 0, 0, 1, 1, 0, 1,
  ]);
});

test.each([
  { isGroup: true, wait: 40 },
  { isGroup: false, wait: 0 },
])('the 21st message in a minute waits $wait s when isGroup is $isGroup', ({ isGroup, wait }) => {
  const flood = new FloodControl(isGroup);
  for (let second = 0; second < 20; second++) expect(flood.admit(second * 1000)).toBe(0);
  expect(flood.admit(20_000)).toBe(wait);
  expect(flood.admit(60_000)).toBe(0);
});

test('the bot has one reaction a message, from the fixed list', async () => {
  const telegram = await startTelegram();
  const { message_id } = await telegram.aliceSays('hi');
  const react = (...emojis: string[]) =>
    telegram.call('setMessageReaction', {
      chat_id: group.id,
      message_id,
      reaction: emojis.map((emoji) => ({ type: 'emoji', emoji })),
    });
  await react('👍');
  await react('\u2764');
  expect(await react('✅')).toMatchObject(refused(400, 'REACTION_INVALID'));
  expect(await react('\u2764\ufe0f')).toMatchObject(refused(400, 'REACTION_INVALID'));
  expect(await react('👍', '🔥')).toMatchObject(refused(400, 'REACTIONS_TOO_MANY'));
  expect(telegram.transcript(group.id)).toMatchObject([
    { reactions: [{ from: STAND_IN_BOT, emoji: '\u2764' }] },
  ]);
  telegram.deleteMessage(group.id, message_id);
  expect(await react('👍')).toMatchObject(refused(400, 'not found'));
});

test('getChatMember knows the bot and the creator, and takes others for members', async () => {
  const telegram = await startTelegram();
  await telegram.addBot({ chat: group, by: alice });
  const member = async (user_id: number) =>
    (await telegram.call('getChatMember', { chat_id: group.id, user_id })).result;
  expect(await member(alice.id)).toMatchObject({ status: 'creator', user: alice });
  expect(await member(bruno.id)).toMatchObject({ status: 'member', user: { is_bot: false } });
  expect(await member(STAND_IN_BOT.id)).toMatchObject({ status: 'administrator' });
  telegram.setBotAdmin(group.id, false);
  expect(await member(STAND_IN_BOT.id)).toMatchObject({ status: 'member' });
});

test.each([
  ['setMyCommands', { commands: [{ command: 'tip', description: 'Tip' }] }, 200],
  ['setMyCommands', { commands: [{ command: 'checkPoints', description: 'Points' }] }, 400],
  ['setMyCommands', { commands: [{ command: 'tip', description: '' }] }, 400],
  ['setWebhook', { url: 'https://bot.invalid/hook', secret_token: 'a_B-1' }, 200],
  ['setWebhook', { url: 'https://bot.invalid/hook', secret_token: 'a+b=' }, 400],
  ['setWebhook', { url: 'http://bot.invalid/hook' }, 400],
  ['setWebhook', { url: 'https://bot.invalid:3000/hook' }, 400],
])('%s %j answers %i', async (method, params, status) => {
  const telegram = await startTelegram();
  expect(await telegram.call(method, params)).toMatchObject({ status });
});

import { expect, test } from 'vitest';
import { setClock } from '../support/index.ts';
import { message, newGroup, newUser, ownBot, sharedBot } from './helpers.ts';

const bot = sharedBot();

test('a 429 is waited out, and the worker sends the reply afterwards', async () => {
  const own = await ownBot();
  const { sql, telegram } = own.bren;
  const chat = newGroup();
  telegram.failNext('sendMessage', {
    error_code: 429,
    description: 'Too Many Requests',
    parameters: { retry_after: 600 },
  });
  await own.say(chat, newUser(), '/help');
  await expect
    .poll(() => own.outbox(chat))
    .toMatchObject([{ status: 'pending', last_error: '429 Too Many Requests' }]);
  expect(await sql`select bren.run_job('wake_worker')::int as lanes`).toEqual([{ lanes: 0 }]);

  await setClock(sql, new Date(Date.now() + 601_000).toISOString());
  await sql`select bren.run_job('wake_worker')`;
  expect(await own.replies(chat)).toHaveLength(1);
});

test('a 403 is final: the reply is a dead letter, and the bot counts as gone', async () => {
  const chat = newGroup();
  await bot.bren.telegram.kickBot(chat);
  await bot.say(chat, newUser(), '/help');
  expect(await bot.replies(chat)).toEqual([]);
  expect(await bot.outbox(chat)).toEqual([
    { status: 'dead', attempts: 1, last_error: expect.stringMatching(/^403 /) },
  ]);
  expect(
    await bot.bren.sql`select bot_present from bren.chats where external_id = ${String(chat.id)}`,
  ).toEqual([{ bot_present: false }]);
});

test('a reply follows its group to the new id, without the old message as its target', async () => {
  const group = newGroup({ type: 'group', id: -4000 });
  const supergroup = await bot.bren.telegram.upgradeToSupergroup(group);
  await bot.say(group, newUser(), '/help');
  await expect.poll(() => bot.outbox(supergroup)).toHaveLength(1);
  await bot.bren.sql`select bren.run_job('wake_worker')`;
  expect(await bot.replies(supergroup)).toHaveLength(1);
  expect(bot.sent(supergroup)[0]).not.toHaveProperty('reply_parameters');
});

test('a reply to a deleted message still goes out', async () => {
  const chat = newGroup();
  const deleted = message(chat, newUser(), '/help');
  bot.bren.telegram.deleteMessage(chat.id, deleted.message_id);
  await bot.post({ message: deleted });
  expect(await bot.replies(chat)).toHaveLength(1);
});

test('a burst of replies is paced, so Telegram never has to refuse one', async () => {
  const chat = newGroup();
  await Promise.all(Array.from({ length: 8 }, () => bot.say(chat, newUser(), '/values')));
  expect(await bot.replies(chat)).toHaveLength(8);
  expect((await bot.outbox(chat)).filter((row) => row.last_error)).toEqual([]);
});

test('when Telegram cannot be reached, the bot token is in no error and no log', async () => {
  const own = await ownBot({ env: { TELEGRAM_BOT_TOKEN: '7000000001:sample-secret' } });
  const chat = newGroup();
  await own.bren.telegram.stop();
  await own.say(chat, newUser(), '/help');
  await expect
    .poll(() => own.outbox(chat))
    .toMatchObject([{ status: 'pending', last_error: expect.any(String) }]);
  expect(JSON.stringify([await own.outbox(chat), own.bren.logs])).not.toContain('sample-secret');
});

test('the worker needs the secret key', async () => {
  const call = (apikey: string) =>
    fetch(`${bot.bren.apiUrl}/functions/v1/worker`, { method: 'POST', headers: { apikey } });
  expect((await call(bot.bren.publishableKey)).status).toBe(401);
  expect((await call(bot.bren.secretKey)).status).toBe(202);
});

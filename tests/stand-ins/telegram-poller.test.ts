import { inspect } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { startTelegramPoller } from '#platforms/telegram/local/poller.ts';
import type { Webhook } from '#platforms/telegram/local/post-update.ts';
import {
  alice,
  group,
  PATIENCE,
  reactTo,
  startTelegram,
  startWebhook,
  TOKEN,
} from './telegram-fixtures.ts';

const FLOOD = { error_code: 429, description: 'Too Many Requests', parameters: { retry_after: 1 } };

async function startPoller(apiUrl: string, webhook: Webhook, token = TOKEN) {
  const logged: string[] = [];
  const poller = await startTelegramPoller({
    apiUrl,
    token,
    webhook,
    log: (line) => logged.push(line),
  });
  onTestFinished(() => poller.stop());
  return { ...poller, logged };
}

test('updates reach the function as a webhook would, and its answer is carried out', async () => {
  const telegram = await startTelegram();
  const webhook = await startWebhook((update) => (update.message ? reactTo(update) : {}));
  const message = await telegram.aliceSays('sent before the start');
  const poller = await startPoller(telegram.url, webhook);
  await telegram.react({ chat: group, from: alice, messageId: 1, emoji: '🔥' });
  await expect
    .poll(() => webhook.received, PATIENCE)
    .toMatchObject([
      { secret: webhook.secret, update: { message } },
      { update: { message_reaction: { user: alice } } },
    ]);
  expect(telegram.transcript(group.id)).toMatchObject([{ reactions: [{ emoji: '👍' }] }]);
  expect(poller).toMatchObject({ username: 'brenisbot', logged: [] });
});

test('an update that the function fails is tried again before the next', async () => {
  const telegram = await startTelegram();
  const statuses = [500];
  const webhook = await startWebhook(() => ({ status: statuses.shift() }));
  await startPoller(telegram.url, webhook);
  for (const text of ['a', 'b']) await telegram.aliceSays(text);
  await expect.poll(webhook.texts, PATIENCE).toEqual(['a', 'a', 'b']);
});

test('stopping leaves Telegram with exactly the updates that were not accepted', async () => {
  const telegram = await startTelegram();
  const webhook = await startWebhook(({ message }) => ({
    status: message?.text === 'b' ? 500 : 200,
  }));
  for (const text of ['a', 'b', 'c']) await telegram.aliceSays(text);
  const poller = await startPoller(telegram.url, webhook);
  await expect.poll(() => poller.logged.at(-1), PATIENCE).toMatch(/500.*again in \d+ s/);
  await poller.stop();
  expect((await telegram.takeUpdates()).map(({ message }) => message?.text)).toEqual(['b', 'c']);
});

test('retry_after is obeyed, for polls and for answers', async () => {
  const telegram = await startTelegram();
  const poller = await startPoller(telegram.url, await startWebhook((update) => reactTo(update)));
  telegram.failNext('getUpdates', FLOOD);
  telegram.failNext('setMessageReaction', FLOOD);
  await telegram.aliceSays('a');
  await expect
    .poll(() => poller.logged.toSorted(), PATIENCE)
    .toEqual([
      'Telegram refused getUpdates: Too Many Requests. Trying again in 1 s.',
      'Telegram refused setMessageReaction: Too Many Requests. Trying again in 1 s.',
    ]);
  await expect.poll(() => telegram.transcript(group.id)[0]!.reactions, PATIENCE).toHaveLength(1);
});

test('a refused answer is reported and does not repeat the update', async () => {
  const telegram = await startTelegram();
  const webhook = await startWebhook((update) => reactTo(update, '✅'));
  const poller = await startPoller(telegram.url, webhook);
  for (const text of ['a', 'b']) await telegram.aliceSays(text);
  await expect.poll(webhook.texts, PATIENCE).toEqual(['a', 'b']);
  expect(poller.logged[0]).toContain('REACTION_INVALID');
});

test('a rejected token is named at the start, and when it is revoked later', async () => {
  const telegram = await startTelegram();
  const webhook = await startWebhook();
  await expect(startPoller(telegram.url, webhook, '1:wrong')).rejects.toThrow(
    'rejected TELEGRAM_BOT_TOKEN',
  );
  const poller = await startPoller(telegram.url, webhook);
  telegram.failNext('getUpdates', { error_code: 401, description: 'Unauthorized' });
  await telegram.aliceSays('a');
  await expect
    .poll(() => poller.logged, PATIENCE)
    .toEqual([expect.stringContaining('rejected TELEGRAM_BOT_TOKEN')]);
});

test("someone's webhook is left in place, with advice that shows no secret", async () => {
  const production = await startWebhook();
  const url = `${production.url}/secret-path`;
  const telegram = await startTelegram({ url });
  const error = inspect(
    await startPoller(telegram.url, await startWebhook()).catch((e: unknown) => e),
  );
  expect(error).toMatch(/already sends its updates[^]*@BotFather[^]*deleteWebhook/);
  expect(error).not.toContain('secret-path');
  expect((await telegram.call('getWebhookInfo')).result.url).toBe(url);
});

test('an unreachable Telegram is reported without the token', async () => {
  const telegram = await startTelegram();
  const webhook = await startWebhook();
  const poller = await startPoller(telegram.url, webhook);
  await telegram.stop();
  await expect.poll(() => poller.logged.join(), PATIENCE).toContain('Cannot reach Telegram');
  const error = inspect(await startPoller(telegram.url, webhook).catch((e: unknown) => e));
  expect(error).toContain('Cannot reach Telegram');
  expect(error + poller.logged.join()).not.toContain(TOKEN);
});

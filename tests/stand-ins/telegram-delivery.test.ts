import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { backOffSeconds } from '#platforms/telegram/local/post-update.ts';
import {
  alice,
  forum,
  group,
  PATIENCE,
  reactTo,
  startTelegram,
  startWebhook,
} from './telegram-fixtures.ts';

describe('a webhook', () => {
  test('gets the update with the secret, and its answer is carried out before say resolves', async () => {
    const webhook = await startWebhook((update) => reactTo(update));
    const telegram = await startTelegram(webhook);
    const message = await telegram.aliceSays('hi');
    expect(webhook.received).toEqual([
      { secret: webhook.secret, update: { update_id: expect.any(Number), message } },
    ]);
    expect(telegram.transcript(group.id)).toMatchObject([{ reactions: [{ emoji: '👍' }] }]);
  });

  test('is never told that its answer failed, and cannot delete itself there', async () => {
    const webhook = await startWebhook((update) =>
      update.message?.text === 'a' ? reactTo(update, '✅') : { body: { method: 'deleteWebhook' } },
    );
    const telegram = await startTelegram(webhook);
    for (const text of ['a', 'b', 'c']) await telegram.aliceSays(text);
    expect(webhook.texts()).toEqual(['a', 'b', 'c']);
    expect(telegram.calls).toMatchObject([{ method: 'setMessageReaction', status: 400 }]);
  });

  test('gets one message of a chat at a time, while other chats and reactions pass', async () => {
    const slow = Promise.withResolvers<object>();
    const webhook = await startWebhook(({ message }) =>
      message?.text === 'slow' ? slow.promise : {},
    );
    const telegram = await startTelegram(webhook);
    const said = [telegram.aliceSays('slow'), telegram.aliceSays('behind')];
    await telegram.say({ chat: forum, from: alice, text: 'elsewhere' });
    await telegram.react({ chat: group, from: alice, messageId: 1, emoji: '🔥' });
    expect(webhook.received.filter(({ update }) => update.message_reaction)).toHaveLength(1);
    expect(webhook.texts()).not.toContain('behind');
    slow.resolve({});
    await Promise.all(said);
    expect(webhook.texts().at(-1)).toBe('behind');
  });

  test.each([302, 401, 500])(
    'that answers %i gets the same update again, in order',
    async (status) => {
      const statuses = [status];
      const webhook = await startWebhook(() => ({ status: statuses.shift() }));
      const telegram = await startTelegram(webhook);
      await Promise.all([telegram.aliceSays('a'), telegram.aliceSays('b')]);
      await expect.poll(webhook.texts, PATIENCE).toEqual(['a', 'a', 'b']);
      expect(webhook.received[1]).toEqual(webhook.received[0]);
    },
  );

  test('that keeps failing holds up its chat but not the speaker, and loses nothing', async () => {
    const broken = await startWebhook(() => ({ status: 503, headers: { 'retry-after': '3600' } }));
    const telegram = await startTelegram(broken);
    await telegram.aliceSays('a');
    await telegram.aliceSays('b');
    expect((await telegram.call('getWebhookInfo')).result).toMatchObject({
      url: broken.url,
      pending_update_count: 2,
      last_error_message: expect.stringContaining('503'),
    });
    const mended = await startWebhook();
    await telegram.call('setWebhook', { url: mended.url });
    await expect.poll(mended.texts, PATIENCE).toEqual(['a', 'b']);
    expect(broken.texts()).toEqual(['a']);
  });

  test('does not get an update that has waited for over a day', async () => {
    const telegram = await startTelegram();
    vi.setSystemTime(Date.now() - 25 * 3600_000);
    onTestFinished(() => void vi.useRealTimers());
    await telegram.aliceSays('stale');
    vi.useRealTimers();
    const webhook = await startWebhook();
    await telegram.call('setWebhook', { url: webhook.url });
    await telegram.aliceSays('fresh');
    expect(webhook.texts()).toEqual(['fresh']);
  });

  test('is retried at once, then with a doubling wait up to a minute', () => {
    expect([1, 2, 3, 4, 7, 2000].map(backOffSeconds)).toEqual([0, 2, 4, 8, 60, 60]);
  });
});

describe('getUpdates', () => {
  test('is 409 until the webhook is deleted', async () => {
    const telegram = await startTelegram(await startWebhook());
    expect(await telegram.call('getUpdates')).toMatchObject({ status: 409 });
    await telegram.call('deleteWebhook');
    await telegram.aliceSays('a');
    expect(await telegram.takeUpdates()).toMatchObject([{ message: { text: 'a' } }]);
  });

  test('repeats updates until an offset confirms them', async () => {
    const telegram = await startTelegram();
    for (const text of ['a', 'b', 'c']) await telegram.aliceSays(text);
    const get = async (params: object) => (await telegram.call('getUpdates', params)).result;
    const [a, b, c] = await get({});
    expect(await get({ limit: 2 })).toEqual([a, b]);
    expect(await get({ offset: b.update_id })).toEqual([b, c]);
    expect(await get({})).toEqual([b, c]);
    expect(await get({ offset: -1 })).toEqual([c]);
  });

  test('keeps the last allowed_updates it was given', async () => {
    const telegram = await startTelegram();
    await telegram.call('getUpdates', { allowed_updates: ['my_chat_member'] });
    await telegram.call('getUpdates');
    await telegram.addBot({ chat: group, by: alice });
    expect(await telegram.takeUpdates()).toMatchObject([{ my_chat_member: {} }]);
  });

  test('waits for an update, and a second poller ends the first with 409', async () => {
    const telegram = await startTelegram();
    const polls = [0, 1].map(() => telegram.call('getUpdates', { timeout: 50 }));
    expect(await Promise.race(polls)).toMatchObject({ status: 409 });
    await telegram.aliceSays('a');
    expect((await Promise.all(polls)).find(({ ok }) => ok).result).toMatchObject([
      { message: { text: 'a' } },
    ]);
  });
});

import { expect, test } from 'vitest';
import { alice, group, startTelegram, startWebhook } from './telegram-fixtures.ts';

const keyboard = (button: object) => ({ reply_markup: { inline_keyboard: [[button]] } });
const yes = keyboard({ text: 'Yes', callback_data: 'y' });
const refused = (reason: string) => ({ status: 400, description: expect.stringContaining(reason) });

test('a button needs a label, and data of 1 to 64 bytes', async () => {
  const { send } = await startTelegram();
  const sendButton = (button: object) => send(group.id, keyboard(button));
  expect(await sendButton({ text: 'Yes', callback_data: 'é'.repeat(33) })).toMatchObject(
    refused('BUTTON_DATA_INVALID'),
  );
  expect(await sendButton({ text: 'Yes', callback_data: '' })).toMatchObject(
    refused('Text buttons'),
  );
  expect(await sendButton({ callback_data: 'y' })).toMatchObject(refused('text'));
  const longest = { text: 'Yes', callback_data: 'y'.repeat(64) };
  expect(await sendButton(longest)).toMatchObject({ result: keyboard(longest) });
});

test('an edit must change one of the bot’s own messages, and drops a keyboard that it leaves out', async () => {
  const telegram = await startTelegram();
  const { send, call, aliceSays } = telegram;
  const { message_id } = (await send(group.id, yes)).result;
  const edit = (params: object) =>
    call('editMessageText', { chat_id: group.id, message_id, text: 'hello', ...params });
  const hers = await aliceSays('mine');
  expect(await edit(yes)).toMatchObject(refused('message is not modified'));
  expect(await edit({ text: '' })).toMatchObject(refused('empty'));
  expect(await edit({ message_id: 1 })).toMatchObject(refused('message to edit not found'));
  expect(await edit({ message_id: hers.message_id })).toMatchObject(refused("can't be edited"));

  expect(await edit({})).toMatchObject({ result: { edit_date: expect.any(Number) } });
  expect(telegram.transcript(group.id).map((it) => [it.text, it.reply_markup])).toEqual([
    ['hello', undefined],
    ['mine', undefined],
  ]);
});

test('a press arrives only if it was asked for, and takes one answer of 200 characters', async () => {
  const { send, call, press, takeUpdates } = await startTelegram();
  const messageId = (await send(group.id, yes)).result.message_id;
  await call('getUpdates', { allowed_updates: ['message'] });
  await press({ chat: group, from: alice, messageId, data: 'y' });
  expect(await takeUpdates()).toEqual([]);

  await press({ chat: group, from: alice, messageId, data: 'y' });
  const query = (await takeUpdates())[0]!.callback_query!;
  expect(query).toMatchObject({ from: alice, data: 'y', message: yes });
  const answer = (text: string, id = query.id) =>
    call('answerCallbackQuery', { callback_query_id: id, text });
  expect(await answer('Done', '1')).toMatchObject(refused('query ID is invalid'));
  expect(await answer('x'.repeat(201))).toMatchObject(refused('MESSAGE_TOO_LONG'));
  expect(await answer('x'.repeat(200))).toMatchObject({ result: true });
  expect(await answer('Again')).toMatchObject(refused('query ID is invalid'));
});

test('the route that presses gives the bot’s answer', async () => {
  const webhook = await startWebhook(({ callback_query: query }) => ({
    body: { method: 'answerCallbackQuery', callback_query_id: query!.id, text: 'Done' },
  }));
  const { send, url } = await startTelegram(webhook);
  const messageId = (await send(group.id, yes)).result.message_id;
  const response = await fetch(`${url}/people/press`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ chat: group, from: alice, messageId, data: 'y' }),
  });
  expect(await response.json()).toEqual({ text: 'Done' });
});

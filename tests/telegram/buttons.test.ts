import type { User } from 'grammy/types';
import { beforeAll, expect, test } from 'vitest';
import { turnOnButtons } from '#cli/operator/buttons.ts';
import { message, newUser, sharedBot } from './helpers.ts';

const bot = sharedBot();
beforeAll(() => turnOnButtons(bot.bren.dbUrl, 'telegram'));

async function asked(chatOverrides?: object, extra?: object) {
  const scene = await bot.scene(chatOverrides);
  const { chat, sender, recipient } = scene;
  await bot.say(chat, sender, `@brenisbot @${recipient.username} 10 $bren?`, extra);
  await bot.replies(chat);
  const question = bot.question(chat);
  const [yes] = question.reply_markup.inline_keyboard.flat();
  return {
    ...scene,
    question,
    press: (from: User = sender, overrides: object = {}) =>
      bot.post({
        callback_query: {
          id: '77',
          from,
          message: question,
          chat_instance: '1',
          data: yes!.callback_data,
          ...overrides,
        },
      }),
    now: async () => {
      await bot.replies(chat);
      return bot.shown(chat, question.message_id);
    },
  };
}

const toast = (text: string) => ({
  method: 'answerCallbackQuery',
  callback_query_id: '77',
  text: expect.stringContaining(text),
});

test('a button says what it pays, and the question is edited in its topic', async () => {
  const topic = { message_thread_id: 9, is_topic_message: true };
  const { chat, recipient, question, press, now } = await asked({ is_forum: true }, topic);
  expect(question.reply_markup.inline_keyboard).toMatchObject([
    [{ text: `10 $bren to @${recipient.username}` }],
    [{ text: 'No' }],
  ]);
  expect(await press()).toEqual(toast('490 of 500'));
  expect(await now()).toMatchObject({ ...topic, text: expect.stringContaining('490 of 500') });
  expect(await now()).not.toHaveProperty('reply_markup');
  expect(await bot.replies(chat)).toHaveLength(1);
});

test('whatever a client sends is answered, and changes nothing', async () => {
  const { sender, question, press, now } = await asked();
  const [data] = question.reply_markup.inline_keyboard.flat().map((it) => it.callback_data);
  const forged = [undefined, '', '\0', "'; --", `${data}0_0`, data!.replace(/0$/, '7')];
  for (const other of [...forged, `${crypto.randomUUID()}_0`])
    expect(await press(sender, { data: other })).toEqual(toast('no longer works'));
  expect(await press(newUser())).toEqual(toast('Only the person'));
  expect(await now()).toEqual(question);
  expect(await bot.remaining(sender)).toBe(500);
});

test('a press edits the question, whichever message it claims to be on', async () => {
  const { chat, sender, press, now } = await asked();
  await press(sender, { message: message(chat, sender, 'Another message') });
  expect((await now()).text).toContain('490 of 500');
});

test('a press on a deleted question pays, and leaves no dead letter', async () => {
  const { chat, sender, question, press } = await asked();
  bot.bren.telegram.deleteMessage(chat.id, question.message_id);
  const inaccessible = { chat, message_id: question.message_id, date: 0 };
  expect(await press(sender, { message: inaccessible })).toEqual(toast('490 of 500'));
  await bot.replies(chat);
  expect(await bot.outbox(chat)).toMatchObject([{ status: 'sent' }, { status: 'sent' }]);
});

test('a press pays after its group has become a supergroup, and leaves no dead letter', async () => {
  const { chat, press } = await asked({ id: -4001, type: 'group' });
  await bot.bren.telegram.upgradeToSupergroup(chat);
  expect(await press()).toEqual(toast('490 of 500'));
  await bot.replies(chat);
  expect(await bot.outbox(chat)).toMatchObject([{ status: 'sent' }, { status: 'sent' }]);
});

test('a question that nobody answers loses its buttons, through the worker', async () => {
  const { now } = await asked();
  const { sql, apiUrl, secretKey } = bot.bren;
  await sql`update bren.prompts set expires_at = bren.now()`;
  await sql`select bren.run_job('expire_prompts')`;
  await fetch(`${apiUrl}/functions/v1/worker`, { method: 'POST', headers: { apikey: secretKey } });
  expect((await now()).text).toContain('expired');
  expect(await now()).not.toHaveProperty('reply_markup');
});

test('a tip to many long names has buttons that count them, and a toast that Telegram takes', async () => {
  const { chat, sender } = await bot.scene();
  const names = Array.from({ length: 10 }, (_, at) => `@a_rather_long_username_${at}`).join(' ');
  await bot.say(chat, sender, `@brenisbot split 50 $bren between ${names}`);
  await bot.replies(chat);
  const { message_id: messageId, reply_markup } = bot.question(chat);
  const buttons = reply_markup.inline_keyboard.flat();
  expect(buttons.map(({ text }) => text)).toEqual([
    '5 $bren each to 10 people',
    '50 $bren each to 10 people',
    'No',
  ]);
  const data = buttons[0]!.callback_data;
  expect(await bot.bren.telegram.press({ chat, from: sender, messageId, data })).toEqual({
    text: expect.stringMatching(/…$/),
  });
  expect(await bot.remaining(sender)).toBe(450);
});

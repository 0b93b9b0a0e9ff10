import { expect, test } from 'vitest';
import { newUser, ownBot } from './helpers.ts';

async function reactionScene(emoji: string | null) {
  const bot = await ownBot();
  await bot.bren.sql`update bren.settings set reaction_emoji = ${emoji}, reaction_amount = 5`;
  const { chat, sender, recipient } = await bot.scene();
  const { telegram } = bot.bren;
  const { message_id: messageId } = await telegram.say({ chat, from: recipient, text: 'Fixed it' });
  const react = (from: typeof sender, chosen?: string) =>
    telegram.react({ chat, from, messageId, emoji: chosen });
  return { bot, chat, sender, recipient, react };
}

test('the chosen reaction tips the author once for each person', async () => {
  const { bot, chat, sender, recipient, react } = await reactionScene('❤️');
  await react(sender, '🔥');
  expect(await bot.points(recipient)).toBe(0);

  for (const emoji of ['❤', undefined, '❤']) await react(sender, emoji);
  await react(newUser(), '❤');
  await react(recipient, '❤');
  expect([await bot.points(recipient), await bot.remaining(sender)]).toEqual([10, 495]);
  expect(await bot.replies(chat)).toEqual([]);
});

test('a reaction to a message that the bot never saw is refused with the reason', async () => {
  const { bot, chat, sender } = await reactionScene('🔥');
  await bot.bren.telegram.react({ chat, from: sender, messageId: 3, emoji: '🔥' });
  expect(await bot.replies(chat)).toEqual([expect.stringContaining("didn't see who wrote")]);
  expect(await bot.remaining(sender)).toBe(500);
});

test('by default no reaction tips, and no authors are recorded', async () => {
  const { bot, sender, recipient, react } = await reactionScene(null);
  await react(sender, '👍');
  expect(await bot.points(recipient)).toBe(0);
  expect(await bot.bren.sql`select from bren.message_authors`).toHaveLength(0);
});

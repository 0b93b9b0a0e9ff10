import { expect, test } from 'vitest';
import { message, newGroup, newUser, sharedBot, update } from './helpers.ts';

const bot = sharedBot();

test('a tip is recorded and gets a 👍, and no reply', async () => {
  const { chat, sender, recipient, tip } = await bot.scene();
  const sent = await bot.bren.telegram.say({ chat, from: sender, text: tip });
  expect(await bot.replies(chat)).toEqual([]);

  const shown = bot.bren.telegram
    .transcript(chat.id)
    .find(({ message_id }) => message_id === sent.message_id);
  expect(shown?.reactions).toMatchObject([{ emoji: '👍', from: { username: 'brenisbot' } }]);
  expect([await bot.points(recipient), await bot.remaining(sender)]).toEqual([50, 450]);
});

test('50 simultaneous copies of an update count once, and get one 👍', async () => {
  const { chat, sender, recipient, tip } = await bot.scene();
  const copy = update({ message: message(chat, sender, tip) });
  await Promise.all(Array.from({ length: 50 }, () => bot.post(copy)));

  expect(await bot.replies(chat)).toEqual([]);
  expect(bot.thumbs(chat)).toHaveLength(1);
  expect([await bot.points(recipient), await bot.remaining(sender)]).toEqual([50, 450]);
});

test('200 simultaneous tips from one new sender never overspend', async () => {
  const [sender, recipient] = [newUser(), newUser()];
  const chats = Array.from({ length: 200 }, () => newGroup());
  await Promise.all(
    chats.map((chat) => {
      return bot.say(chat, sender, '@brenisbot 7 $bren', {
        reply_to_message: message(chat, recipient, 'Done'),
      });
    }),
  );
  await expect.poll(() => chats.flatMap((chat) => bot.thumbs(chat))).toHaveLength(71);
  expect([await bot.points(recipient), await bot.remaining(sender)]).toEqual([497, 3]);
});

test('200 simultaneous tips in opposite directions never deadlock', async () => {
  const chat = newGroup();
  const ring = Array.from({ length: 5 }, () => newUser());
  await Promise.all(ring.map((user) => bot.say(chat, user, 'Hello')));

  await Promise.all(
    Array.from({ length: 200 }, (_, index) => {
      const sender = ring[index % 5]!;
      const names = ring.filter((user) => user !== sender).map(({ username }) => `@${username}`);
      return bot.say(
        chat,
        sender,
        `@brenisbot 3 $bren ${(index % 2 ? names : names.toReversed()).join(' ')}`,
      );
    }),
  );
  expect(await Promise.all(ring.map(bot.points))).toEqual([480, 480, 480, 480, 480]);
});

test('one message id in two chats is two tips', async () => {
  const { chat, sender, recipient, tip } = await bot.scene();
  await bot.say(chat, sender, tip, { message_id: 7 });
  await bot.say(newGroup(), sender, tip, { message_id: 7 });
  expect(await bot.points(recipient)).toBe(100);
});

test('ephemeral messages, which all have the id 0, are separate tips', async () => {
  const { chat, sender, recipient, tip } = await bot.scene();
  await bot.say(chat, sender, tip, { message_id: 0 });
  await bot.say(chat, sender, tip, { message_id: 0 });
  expect(await bot.points(recipient)).toBe(100);
});

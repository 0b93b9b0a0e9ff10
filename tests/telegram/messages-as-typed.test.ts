import { beforeAll, expect, test } from 'vitest';
import { casesFor, faultOf, resultOf } from '../support/tip-cases.ts';
import { BOT, message, newGroup, newUser, sharedBot } from './helpers.ts';

// Telegram does not mark a name of under four letters as a mention.
const lengthen = (name: string) =>
  name.toLowerCase() === 'bot' ? `brenis${name}` : `${name}_test`;
const users = new Map(
  ['me', 'ana', 'raj', 'mei', 'dev420'].map((name) => [
    name,
    newUser({ username: lengthen(name) }),
  ]),
);
const bot = sharedBot();

beforeAll(async () => {
  await bot.bren.sql`update bren.tiers set allowance = 1000000 where name = 'TELEGRAM'`;
  for (const user of users.values()) await bot.say(newGroup(), user, 'Hello');
});

test.each(casesFor('telegram'))('$text (replying to $reply_to)', async (given) => {
  const { text, reply_to: replyTo } = given;
  const chat = newGroup();
  const typed = text.replace(
    /(?<![\w/])@(bot|me|ana|raj|mei|dev420)\b/gi,
    (_, name) => `@${lengthen(name)}`,
  );
  const reply = replyTo && {
    reply_to_message: message(chat, users.get(replyTo) ?? BOT, 'Earlier'),
  };
  await bot.say(chat, users.get('me')!, typed, reply || {});

  const [stored] = await bot.bren
    .sql`select bren.outcome_with_names(messages) as outcome from bren.messages where key like ${`${chat.id}:%`}`;
  const result = resultOf(stored?.outcome, (name) => name.replace('_test', ''));
  expect({ result, fault: faultOf(given, result) }).toMatchObject({ fault: undefined });
  // Whoever calls the bot hears from it.
  expect(await bot.outbox(chat)).toHaveLength(stored ? 1 : 0);
});

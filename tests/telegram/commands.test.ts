import { describe, expect, test } from 'vitest';
import { newGroup, newUser, ownBot, privateChat, sharedBot } from './helpers.ts';

const bot = sharedBot();

describe.each([
  ['in a group', ''],
  ['in a group, by name', '@BrenIsBot'],
  ['in private', ''],
])('%s', (where, suffix) => {
  const chatFor = (user: ReturnType<typeof newUser>) =>
    where === 'in private' ? privateChat(user) : newGroup();

  test.each([
    ['start', '/checkallowance · '],
    ['help', '@brenisbot 10 $bren @name'],
    ['checkallowance', 'You have 450 of 500 $bren left until Monday 00:00'],
    ['checkpoints', 'You have 8 $bren, 8 of them from this week.\nThat ranks you number'],
    ['values', '#integrity #teamwork #tenacity #creativity #optimism'],
    ['leaderboard', 'This week\n1. user'],
    ['undo', 'Undone: 50 $bren taken back.\nYou have 500 of 500'],
    ['tip', 'give an amount and a name'],
  ])('/%s answers', async (command, expected) => {
    const { chat: group, sender, recipient, tip } = await bot.scene();
    await bot.say(group, sender, tip);
    await bot.say(group, recipient, `/tip 8 @${sender.username}`);

    const chat = chatFor(sender);
    await bot.say(chat, sender, `/${command}${suffix}`);
    expect(await bot.replies(chat)).toEqual([expect.stringContaining(expected)]);
  });

  test('/tip needs no symbol', async () => {
    const { chat, sender, recipient } = await bot.scene();
    await bot.say(chat, sender, 'Hello');
    await bot.say(chatFor(sender), sender, `/tip${suffix} 12 @${recipient.username}`);
    expect(await bot.points(recipient)).toBe(12);
  });
});

test.each([
  '/tip@other_bot 5 $bren NAME @brenisbot',
  '/help@other_bot',
  'Try /undo next time',
  '/constructor',
  '5 $bren NAME',
])('"%s" in a group is not for this bot', async (text) => {
  const { chat, sender, recipient, tip } = await bot.scene();
  await bot.say(chat, sender, tip);
  await bot.say(chat, sender, text.replace('NAME', `@${recipient.username}`));
  expect([await bot.points(recipient), await bot.replies(chat)]).toEqual([50, []]);
});

test('/tip later in a message addresses the bot like a mention', async () => {
  const { chat, sender, recipient } = await bot.scene();
  await bot.say(chat, sender, `Thanks! /tip 5 $bren @${recipient.username}`);
  expect(await bot.points(recipient)).toBe(5);
});

test('in private a tip needs no mention, and anything else gets help', async () => {
  const { sender, recipient } = await bot.scene();
  const chat = privateChat(sender);
  await bot.say(chat, sender, `5 $bren @${recipient.username}`);
  await bot.say(chat, sender, 'Hello?');
  expect([await bot.points(recipient), await bot.replies(chat)]).toEqual([
    5,
    [expect.stringContaining('/help')],
  ]);
});

test('/connectwallet sends its link in private only, and no table holds it in clear', async () => {
  const { chat: group, sender } = await bot.scene();
  await bot.say(group, sender, '/connectwallet');
  expect(await bot.replies(group)).toEqual([
    expect.stringMatching(/in private: https:\/\/t\.me\/brenisbot\?start=link$/),
  ]);
  expect(await bot.bren.sql`select from bren.link_tokens`).toHaveLength(0);

  await bot.say(privateChat(sender), sender, '/start link');
  const [reply] = await bot.replies(sender);
  const token = reply!.split(`${bot.bren.siteUrl}/link/`)[1]!;
  expect(
    await bot.bren
      .sql`select from bren.link_tokens where token_hash = sha256(${token}::text::bytea)`,
  ).toHaveLength(1);
  expect(
    JSON.stringify(
      await bot.bren
        .sql`select payload from bren.outbox union all select outcome from bren.messages`,
    ),
  ).not.toContain(token);
});

test('a change of settings applies to the very next message', async () => {
  const own = await ownBot();
  const { chat, sender, recipient, tip } = await own.scene();
  await own.bren.sql`update bren.settings set symbol = 'kudos', bot_names = '{kudos_bot}'`;
  await own.say(chat, sender, `@kudos_bot 7 kudos @${recipient.username}`);
  await own.say(chat, sender, tip);
  expect(await own.points(recipient)).toBe(7);
});

import { expect, test } from 'vitest';
import { setClock } from '../support/index.ts';
import { newGroup, newUser, ownBot, sharedBot } from './helpers.ts';

const bot = sharedBot();

test.each([
  { privacy: true, admin: false, warns: true },
  { privacy: true, admin: true, warns: false },
  { privacy: false, admin: false, warns: false },
])(
  'a group is welcomed once, with a warning if mentions are hidden: %j',
  async ({ privacy, admin, warns }) => {
    const { telegram } = bot.bren;
    const chat = newGroup();
    telegram.setPrivacyMode(privacy);
    telegram.setBotAdmin(chat.id, admin);
    await telegram.addBot({ chat, by: newUser() });

    const replies = await bot.replies(chat);
    expect(replies).toEqual([expect.stringContaining('Hello!')]);
    expect(replies[0]!.includes('Privacy mode hides mentions')).toBe(warns);
  },
);

test('a promotion to admin is no reason for another welcome', async () => {
  const chat = newGroup();
  const change = {
    old_chat_member: { status: 'member' },
    new_chat_member: { status: 'administrator' },
  };
  await bot.post({ my_chat_member: { chat, from: newUser(), date: 1, ...change } });
  expect(await bot.replies(chat)).toEqual([]);
});

test.each(['old chat first', 'new chat first'])(
  'a supergroup inherits approval, and its message ids are new: %s',
  async (order) => {
    const own = await ownBot();
    const { chat: group, sender, recipient, tip } = await own.scene({ type: 'group' });
    await own.bren.sql`update bren.settings set approved_chats_only = true`;
    await own.bren.sql`update bren.chats set approved = true`;
    await own.say(group, sender, tip, { message_id: 2 });

    const supergroup = newGroup();
    const news = [
      () => own.say(group, sender, '', { migrate_to_chat_id: supergroup.id }),
      () => own.say(supergroup, sender, '', { migrate_from_chat_id: group.id }),
    ];
    const [first, second] = order === 'old chat first' ? news : news.toReversed();
    await first!();
    await own.say(supergroup, sender, tip, { message_id: 2 });
    await second!();
    expect(await own.points(recipient)).toBe(100);
  },
);

test('the digest reaches groups through cron and the worker, but not one that removed the bot', async () => {
  const own = await ownBot();
  const { sql, telegram } = own.bren;
  await sql`update bren.settings set weekly_digest = true`;
  await setClock(sql, '2027-01-05T20:00Z');
  const { chat, sender, recipient, tip } = await own.scene();
  const left = (await own.scene()).chat;
  await own.say(chat, sender, tip);
  await telegram.kickBot(left);

  await setClock(sql, '2027-01-11T08:00Z');
  await sql`select bren.run_job('close_weeks'), bren.run_job('wake_worker')`;
  expect(await own.replies(chat)).toEqual([
    `The week of January 4: 50 $bren in 1 tip from 1 member.\n1. ${recipient.username} · 50`,
  ]);
  expect(await own.outbox(left)).toEqual([]);
});

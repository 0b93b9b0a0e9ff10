import { expect, test } from 'vitest';
import {
  directChannel,
  SYSTEM_USERS,
  type User,
} from '#platforms/slack/local/stand-in/workspace.ts';
import { ledgerOn, person } from '../support/ledger.ts';
import { message, sharedBot } from './helpers.ts';

const bot = sharedBot();
const account = ({ id, name }: User) => ({ id: `TBREN:${id}`, handle: null, name });

/** The user's rank, which the board, their own standing and the legacy Bren's rankings must agree on. */
async function rankOf(user: User) {
  const [row] = await bot.bren.sql`
    select bren.member_rank(member_id, 'received', 'all')::integer as rank,
      (select (entry ->> 'rank')::integer
       from jsonb_array_elements(bren.leaderboard('all', 'received', null, null, 100, null) -> 'entries') as entry
       where entry ->> 'profileId' = public_id::text) as listed,
      (bren.ranking_row(member_id, 'tipsReceived') ->> 'rank')::integer as first_bren
    from bren.identities join bren.members on members.id = member_id where external_id = ${account(user).id}`;
  expect([row!.listed, row!.first_bren]).toEqual([row!.rank, row!.rank]);
  return row!.rank;
}

test.each(SYSTEM_USERS)(
  '$id, though stored with points, cannot tip, be tipped or be ranked',
  async (system) => {
    const { channel, sender, recipient } = await bot.scene();
    const { slack, sql } = bot.bren;
    await ledgerOn(sql).tip(account(sender), 20, account(system), { platform: 'slack' });

    await slack.say({ channel, from: sender, text: `@brenisbot 5 $bren @${system.name}` });
    await slack.say({ channel, from: system, text: `@brenisbot 5 $bren @${recipient.name}` });
    await slack.say({ channel: directChannel(system.id), from: system, text: 'You were removed' });
    expect(await bot.replies(channel)).toMatchObject([
      { text: expect.stringContaining("Bots can't") },
    ]);
    expect(await bot.replies(directChannel(system.id))).toEqual([]);
    expect([await bot.points(system), await bot.points(recipient), await rankOf(system)]).toEqual([
      20,
      0,
      null,
    ]);
  },
);

test('a deactivated account leaves the boards until it is back, unless its member is in another chat', async () => {
  const { channel, sender: from, recipient: leaver } = await bot.scene();
  const { slack, sql } = bot.bren;
  const ledger = ledgerOn(sql);
  const second = await bot.newUser();
  await slack.say({
    channel,
    from,
    text: `@brenisbot 300 $bren @${leaver.name} 100 $bren @${second.name}`,
  });
  await bot.transcript(channel);
  const ranks = async () => [await rankOf(leaver), await rankOf(second)];
  const link = (platform: string, id: string) => sql`
    select bren.merge_members(member_id, (bren.ensure_identity(${platform}, ${id})).member_id)
    from bren.identities where external_id = ${account(leaver).id}`;
  expect(await ranks()).toEqual([1, 2]);

  await slack.setUser({ ...leaver, deactivated: true });
  expect(await ranks()).toEqual([null, 1]);
  await ledger.runJob('fold_boards');
  await link('email', 'leaver@sample.example');
  expect([await ranks(), await bot.points(leaver)]).toEqual([[null, 1], 300]);
  await slack.setUser(leaver);
  expect(await ranks()).toEqual([1, 2]);

  await slack.setUser({ ...leaver, deactivated: true });
  await ledger.see(person(77));
  await link('telegram', '77');
  expect(await ranks()).toEqual([1, 2]);
  await sql`select bren.detach_identity(id) from bren.identities where external_id = '77'`;
  expect(await ranks()).toEqual([null, 1]);
});

test('someone whose return was never announced is back once Slack is asked about them', async () => {
  const { channel, sender, recipient, tip } = await bot.scene();
  await bot.post({
    type: 'user_change',
    user: { id: recipient.id, name: recipient.name, deleted: true },
  });
  await bot.post(message(channel, sender, tip));
  expect([await bot.points(recipient), await rankOf(recipient)]).toEqual([50, expect.any(Number)]);
});

test('what an app posts for a person is theirs, and what a bot posts is ignored', async () => {
  const { channel, sender: from, recipient } = await bot.strangers();
  const { slack } = bot.bren;
  const text = `@brenisbot 5 $bren @${recipient.name}`;
  await slack.say({ channel, from: await bot.newUser({ isBot: true }), text });
  slack.failNext('users.info', { error: 'user_not_found' });
  await bot.post(message(channel, await bot.newUser(), '<@UBRENBOT> points', { bot_id: 'B1' }));
  expect([await bot.replies(channel), await bot.points(recipient)]).toEqual([[], undefined]);

  await slack.say({ channel, from, text, viaApp: true });
  await slack.say({ channel, from, text: '@brenisbot allowance', viaApp: true });
  expect(await bot.replies(channel)).toMatchObject([
    { text: expect.stringContaining('495 of 500') },
  ]);
  expect(await bot.points(recipient)).toBe(5);
});

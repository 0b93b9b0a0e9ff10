import { createHash } from 'node:crypto';
import { expect, test } from 'vitest';
import { formattedSpans } from '#platforms/slack/local/stand-in/formatted-spans.ts';
import { directChannel } from '#platforms/slack/local/stand-in/workspace.ts';
import { commandForm, FORM, sharedBot } from './helpers.ts';

const bot = sharedBot();

test('a tip by command is shown in the channel, even without the bot, and each recipient is told', async () => {
  const { channel, sender, recipient } = await bot.scene();
  const other = await bot.newUser();
  await bot.meet(other);
  await bot.bren.slack.setBotMember(channel, false);
  await bot.bren.slack.command({
    channel,
    from: sender,
    text: `10 @${recipient.name} 5 @${other.name} #teamwork`,
  });

  expect(await bot.transcript(channel)).toMatchObject([
    { user: sender.id, text: expect.stringContaining(`/bren 10 <@${recipient.id}|`) },
    { onlyFor: 'everyone', text: expect.stringContaining(`Sent 10 $bren for ${recipient.name}`) },
  ]);
  expect(await bot.replies(directChannel(other.id))).toMatchObject([
    { text: `<@${sender.id}> sent you 5 $bren for teamwork.` },
  ]);
  expect(await bot.chat(channel)).toMatchObject({ title: channel.name, bot_present: false });
});

test('a replayed command counts, and is published, once', async () => {
  const { channel, sender, recipient } = await bot.scene();
  const form = commandForm(channel, sender, `tip 10 <@${recipient.id}>`);
  const answers = await Promise.all(
    [1, 2, 3].map(async () => (await bot.postRaw(form, FORM)).json()),
  );
  expect(answers.filter((answer) => answer.response_type === 'in_channel')).toHaveLength(1);
  expect(await bot.points(recipient)).toBe(10);
  expect(await bot.replies(directChannel(recipient.id))).toHaveLength(1);
});

test.each([
  ['allowance', '500 of 500 $bren left'],
  ['Points?', 'You have 0 $bren'],
  ['values', '#integrity'],
  ['help', '/bren undo'],
  ['', '/bren leaderboard'],
  ['undo', 'no tip to undo'],
  ['10 $bren', 'Who is it for?'],
  ['10 $bren @brenisbot', "Bots can't be tipped"],
])('%j gets the same private answer by command, by mention and in a DM', async (text, words) => {
  const { channel, sender: from } = await bot.scene();
  const { slack } = bot.bren;
  const direct = directChannel(from.id);
  await slack.command({ channel, from, text });
  await slack.say({ channel, from, text: `@brenisbot ${text}` });
  await slack.say({ channel: direct, from, text: `@brenisbot ${text}` });

  const answer = { text: expect.stringContaining(words), onlyFor: from.id };
  expect(await bot.replies(channel)).toMatchObject([answer, answer]);
  expect(await bot.replies(direct)).toMatchObject([{ ...answer, onlyFor: 'everyone' }]);
});

test('undo takes back the last tip, but only when the word stands alone', async () => {
  const { channel, sender: from, recipient } = await bot.scene();
  const { slack } = bot.bren;
  await slack.command({ channel, from, text: `10 @${recipient.name}` });
  for (const text of ["@brenisbot don't undo that", '`@brenisbot undo`', '> @brenisbot undo']) {
    await slack.say({ channel, from, text });
  }
  expect(await bot.points(recipient)).toBe(10);
  expect((await slack.command({ channel, from, text: 'undo' })).text).toContain('Undone: 10');
  expect([await bot.points(recipient), await bot.remaining(from)]).toEqual([0, 500]);
});

test('a link is seen only by its owner, proves their account, and is not given to a replay', async () => {
  const { channel, sender: from } = await bot.scene();
  const { slack, sql } = bot.bren;
  const form = commandForm(channel, from, 'link');
  expect(await (await bot.postRaw(form, FORM)).json()).toEqual({
    response_type: 'ephemeral',
    text: expect.stringContaining('/link/'),
  });
  expect(await (await bot.postRaw(form, FORM)).text()).not.toContain('/link/');

  await slack.say({ channel, from, text: '@brenisbot link' });
  const replies = await bot.replies(channel);
  expect(replies).toMatchObject([{ onlyFor: from.id }]);
  const token = /https:\/\/bren\.example\/link\/(\w+)$/.exec(replies[0]!.text)![1]!;
  expect(
    await sql`select external_id from bren.link_tokens join bren.identities on identities.id = identity_id
      where token_hash = ${createHash('sha256').update(token).digest()}`,
  ).toEqual([{ external_id: `TBREN:${from.id}` }]);
});

test('neither a name nor the words of a command can make the bot ping a channel', async () => {
  const { channel, sender: from } = await bot.scene();
  const loud = await bot.newUser({ name: '<!channel> @here <@U1>' });
  await bot.meet(loud);
  const { slack } = bot.bren;
  const tip = async (text: string) =>
    (await bot.postRaw(commandForm(channel, from, text), FORM)).json();
  const plain = await tip(`400 <@${loud.id}>`);
  const shouted = await tip(`1 <@${loud.id}> for helping <!channel>`);
  expect([plain.response_type, shouted.response_type]).toEqual(['in_channel', 'ephemeral']);

  await slack.say({ channel, from, text: '@brenisbot leaderboard' });
  const [board] = await bot.replies(channel);
  for (const { text } of [plain, shouted, board]) {
    expect(text).toContain('&lt;!channel&gt;');
    expect(text).not.toMatch(/<|@here/);
  }
});

test('a name is drawn as it is written, in public and in private', async () => {
  const { channel, sender: from } = await bot.scene();
  const name = '~Wren~ `dev` *a* _b_ c_d';
  const wren = await bot.newUser({ name });
  await bot.meet(wren);
  const { slack } = bot.bren;
  const answer = await (
    await bot.postRaw(commandForm(channel, from, `450 <@${wren.id}>`), FORM)
  ).json();
  await slack.say({ channel, from, text: '@brenisbot leaderboard' });
  const [board] = await bot.replies(channel);
  for (const { text, mrkdwn } of [answer, board]) {
    expect(text.replace(/\p{Cf}/gu, '')).toContain(name);
    // The text must do by itself too, since an ephemeral message cannot turn formatting off.
    expect([formattedSpans({ text }), mrkdwn]).toEqual([[], false]);
  }
});

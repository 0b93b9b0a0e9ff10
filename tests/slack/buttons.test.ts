// What is Slack's own about questions. The contract suite has what every platform must do.
import { beforeAll, expect, test } from 'vitest';
import { turnOnButtons } from '#cli/operator/buttons.ts';
import { buttonsOf, shownText } from '#platforms/slack/local/stand-in/blocks.ts';
import { formattedSpans } from '#platforms/slack/local/stand-in/formatted-spans.ts';
import { type Channel, directChannel } from '#platforms/slack/local/stand-in/workspace.ts';
import { breakTable, FORM, sharedBot, whileLocked } from './helpers.ts';

const bot = sharedBot();
beforeAll(() => turnOnButtons(bot.bren.dbUrl, 'slack'));

const saying = (words: string) => expect.stringContaining(words);
const expectSoon = (channel: Channel, messages: object[]) =>
  expect.poll(() => bot.replies(channel), { timeout: 30_000 }).toMatchObject(messages);
const settled = (words: string) => ({ text: saying(words), blocks: undefined });
const TICK = [{ user: 'UBRENBOT', name: 'white_check_mark' }];

/** The sender is asked whether Ana and Mei get 50 each or 100. */
async function asked(way: 'mention' | 'thread' | 'direct' | 'command', senderExtra = {}) {
  const { slack } = bot.bren;
  const scene = await bot.scene();
  const [from, ana, mei] = [
    { ...scene.sender, ...senderExtra },
    scene.recipient,
    await bot.newUser(),
  ];
  await bot.meet(mei);
  const channel = way === 'direct' ? directChannel(from.id) : scene.channel;
  const text = `split 100 $bren between @${ana.name} and @${mei.name}`;
  const root = way === 'thread' ? await slack.say({ channel, from, text: 'Shipped' }) : undefined;
  if (way === 'command') await slack.setBotMember(channel, false);
  const said = await (way === 'command'
    ? slack.command({ channel, from, text })
    : slack.say({ channel, from, text: `@brenisbot ${text}`, threadTs: root?.ts }));
  await bot.replies(channel);
  const question = slack.transcript(channel.id).findLast(({ blocks }) => blocks)!;
  return {
    channel,
    from,
    ana,
    mei,
    root,
    question,
    press: (place = 0, by = from) =>
      slack.press({
        channel,
        from: by,
        ts: question.ts,
        actionId: buttonsOf(question)[place]!.action_id,
        asShown: question,
      }),
    points: () => Promise.all([bot.points(ana), bot.points(mei)]),
    reactions: async () =>
      (await bot.transcript(channel)).find(({ ts }) => ts === said.ts)!.reactions,
  };
}

const postPress = (payload: object | string) =>
  bot.postRaw(
    new URLSearchParams({
      payload: typeof payload === 'string' ? payload : JSON.stringify(payload),
    }).toString(),
    FORM,
  );

async function expireQuestions() {
  const { sql } = bot.bren;
  await sql`update bren.prompts set expires_at = bren.now() where settled_at is null`;
  await sql`select bren.run_job('expire_prompts')`;
  await sql`select bren.run_job('wake_worker')`;
}

test('in a thread, somebody else gets a note there, and the sender’s press earns the tick', async () => {
  const { channel, from, ana, root, question, press, points, reactions } = await asked('thread');
  const inThread = { threadTs: root!.ts };
  expect(question).toMatchObject({ ...inThread, text: saying(`<@${from.id}>: Nothing was sent`) });
  expect(buttonsOf(question).map(({ style }) => style)).toEqual(['primary', undefined, undefined]);

  await press(0, ana);
  const note = { ...inThread, text: saying('Only the person'), onlyFor: ana.id };
  await expectSoon(channel, [{ blocks: question.blocks, onlyFor: 'everyone' }, note]);

  await press();
  await expectSoon(channel, [settled(`<@${from.id}>: Sent 50 $bren`), note]);
  expect([await points(), await reactions()]).toEqual([[50, 50], TICK]);
  expect(await bot.replies(directChannel(ana.id))).toEqual([]);
});

test('in a direct message, recipients are told of the option that was pressed', async () => {
  const { channel, from, mei, press, reactions } = await asked('direct');
  await press(1);
  await expectSoon(channel, [settled('Sent 100 $bren')]);
  await expectSoon(directChannel(mei.id), [{ text: `<@${from.id}> sent you 100 $bren.` }]);
  expect(await reactions()).toEqual(TICK);
});

test('a command’s question is private, and ten presses announce the tip once, without the bot in the channel', async () => {
  const { channel, from, ana, press, points } = await asked('command');
  await Promise.all(Array.from({ length: 10 }, () => press()));
  const said = async () => (await bot.replies(channel)).filter(({ text }) => text.includes('Sent'));
  await expect.poll(said).toMatchObject([
    { ...settled('Sent 50 $bren'), onlyFor: from.id },
    { text: saying(`<@${from.id}>: Sent 50 $bren`), onlyFor: 'everyone' },
  ]);
  await expectSoon(directChannel(ana.id), [{ text: saying('sent you 50') }]);
  expect(await points()).toEqual([50, 50]);
});

test('questions that nobody answers lose their buttons, and one in a channel that the bot left is let go', async () => {
  const [mention, command, left] = [
    await asked('mention'),
    await asked('command'),
    await asked('mention'),
  ];
  await bot.bren.slack.setBotMember(left.channel, false);
  await expireQuestions();
  await expectSoon(mention.channel, [settled('expired')]);
  await expectSoon(command.channel, [{ ...settled('expired'), onlyFor: command.from.id }]);
  expect(await mention.reactions()).toEqual([]);
  expect((await bot.outbox(left.channel)).at(-1)).toMatchObject({
    service: 'slack_edits',
    status: 'sent',
  });
});

test('where the bot may not post, it asks in private, and the tip still earns the tick', async () => {
  bot.bren.slack.failNext('chat.postMessage', { error: 'restricted_action' });
  const { channel, from, press, reactions } = await asked('mention');
  await press();
  await expectSoon(channel, [{ ...settled('Sent 50'), onlyFor: from.id }]);
  expect(await reactions()).toEqual(TICK);
});

test('a visitor in a shared channel can answer', async () => {
  const { press, points } = await asked('mention', { team: 'TELSEWHERE' });
  await press();
  expect(await points()).toEqual([50, 50]);
});

test('a press from an organisation names no workspace, and is answered though its response_url fails', async () => {
  const { channel, from, ana, question, points } = await asked('mention');
  const pressBy = ({ id }: { id: string }) =>
    postPress({
      type: 'block_actions',
      team: null,
      enterprise: { id: 'E1', name: 'Sample' },
      user: { id, team_id: 'E1' },
      container: { type: 'message', channel_id: channel.id, message_ts: question.ts },
      response_url: `${bot.bren.slack.url}/actions/unknown`,
      actions: [buttonsOf(question)[0]],
    });
  await pressBy(ana);
  expect((await pressBy(from)).status).toBe(200);
  await expectSoon(channel, [
    settled('Sent 50'),
    { text: saying('Only the person'), onlyFor: ana.id },
  ]);
  expect(await points()).toEqual([50, 50]);
});

test('behind a held lock presses are acknowledged, pay once, and show no failure', async () => {
  const { channel, from, press, points } = await asked('mention');
  await whileLocked(bot, () => Promise.all([press(), press()]));
  const acknowledged = { text: saying('keep trying'), onlyFor: from.id };
  await expectSoon(channel, [settled('Sent 50'), acknowledged, acknowledged]);
  expect(await points()).toEqual([50, 50]);
});

test('a press outlasts a database that is away for a moment', async () => {
  const { channel, press, points } = await asked('command');
  const mend = await breakTable(bot, 'messages', '57P01');
  await press();
  await mend();
  await expectSoon(channel, [
    settled('Sent 50'),
    { text: saying('keep trying') },
    { onlyFor: 'everyone' },
  ]);
  expect(await points()).toEqual([50, 50]);
});

test('a press that fails says so in private, and can be made again', async () => {
  const { channel, from, question, press, points } = await asked('mention');
  const mend = await breakTable(bot, 'messages', 'P0001');
  await press();
  await expect
    .poll(async () => (await bot.replies(channel)).at(-1))
    .toMatchObject({ text: saying('nothing was sent'), onlyFor: from.id });
  expect((await bot.replies(channel))[0]!.blocks).toEqual(question.blocks);
  await mend();
  await press();
  expect(await points()).toEqual([50, 50]);
});

test('a slow command’s question comes with its buttons', async () => {
  const { channel, sender: from, recipient } = await bot.scene();
  const { slack } = bot.bren;
  const text = `split 10 $bren @${recipient.name} @${(await bot.newUser()).name}`;
  await whileLocked(bot, () => slack.command({ channel, from, text }));
  await expectSoon(channel, [{ text: saying('keep trying') }, { blocks: expect.any(Array) }]);
  await slack.press({ channel, from, ts: (await bot.replies(channel))[1]!.ts });
  expect(await bot.points(recipient)).toBe(5);
});

test('a name stays text on a button and in the settled question', async () => {
  const { channel, sender: from } = await bot.scene();
  const { slack } = bot.bren;
  const author = await bot.newUser({ name: '<!here> *a*' });
  const { ts: threadTs } = await slack.say({ channel, from: author, text: 'Done' });
  await slack.say({ channel, from, threadTs, text: '@brenisbot 5 $bren?' });
  const [question] = await bot.replies(channel);
  const { text: label } = buttonsOf(question!)[0]!;
  expect(label).toEqual({ type: 'plain_text', text: saying('!here'), emoji: false });
  expect(JSON.stringify(question)).not.toContain('<!');

  await slack.press({ channel, from, ts: question!.ts });
  await expectSoon(channel, [settled('&lt;!here')]);
  expect(formattedSpans((await bot.replies(channel))[0]!)).toEqual([]);
});

test('long names give way to a count, and stay in the lines', async () => {
  const { question, ana, mei } = await asked('mention');
  expect(buttonsOf(question).map(({ text }) => text.text)).toEqual([
    '50 $bren each to 2 people',
    '100 $bren each to 2 people',
    'No',
  ]);
  expect(shownText(question).split('\n')[1]).toBe(`@brenisbot 50 $bren <@${ana.id}> <@${mei.id}>`);
});

test('a payload that cannot be read names its fault, and a button that is not Bren’s pays nothing', async () => {
  const { channel, sender } = await bot.scene();
  const press = { type: 'block_actions', user: sender, channel, actions: [{ value: 'other' }] };
  for (const [payload, message] of [
    ['{', 'not valid JSON'],
    [{ ...press, user: {} }, 'user.id'],
    [{ ...press, actions: [] }, 'actions'],
  ] as const) {
    const response = await postPress(payload);
    expect([response.status, (await response.json()).error.message]).toEqual([
      400,
      saying(message),
    ]);
  }
  expect((await postPress({ type: 'view_closed' })).status).toBe(200);
  expect((await postPress(press)).status).toBe(200);
  await expectSoon(channel, [{ text: saying('no longer works'), onlyFor: sender.id }]);
});

test('a channel reads neither what the presser has left, nor why they were refused', async () => {
  const paid = await asked('mention');
  await paid.press();
  await expectSoon(paid.channel, [settled('Sent 50')]);
  expect(JSON.stringify(await bot.replies(paid.channel))).not.toContain('of 500');

  const { channel, from, press } = await asked('mention');
  await bot.bren.sql`
    update bren.members set blocked = true
    where id = (select member_id from bren.identities where external_id like ${`%:${from.id}`})`;
  await press();
  await expectSoon(channel, [
    settled('Nothing was sent'),
    { text: saying('turned tipping off'), onlyFor: from.id },
  ]);
});

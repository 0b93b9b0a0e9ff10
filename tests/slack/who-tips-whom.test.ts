import { expect, test } from 'vitest';
import { directChannel } from '#platforms/slack/local/stand-in/workspace.ts';
import { message, newChannel, nextTs, setSetting, sharedBot } from './helpers.ts';

const bot = sharedBot();

test('a tip between strangers is paid once, gets a reaction, and puts names on the board', async () => {
  const { channel, sender, recipient } = await bot.strangers();
  await bot.bren.slack.say({
    channel,
    from: sender,
    text: `@brenisbot 50 $bren @${recipient.name}`,
  });
  expect(await bot.transcript(channel)).toMatchObject([
    { reactions: [{ user: 'UBRENBOT', name: 'white_check_mark' }] },
  ]);
  expect([await bot.points(recipient), await bot.remaining(sender)]).toEqual([50, 450]);

  await bot.bren.slack.say({ channel, from: sender, text: '@brenisbot leaderboard' });
  const [board] = await bot.replies(channel);
  expect(board).toMatchObject({
    text: expect.stringContaining(`${recipient.name} · 50`),
    onlyFor: 'everyone',
  });
  expect(board!.text).not.toContain(recipient.id);
});

test('both events of a message and their retries, all at once, count once', async () => {
  const { channel, sender, recipient, tip } = await bot.strangers();
  const event = message(channel, sender, tip);
  await Promise.all(
    Array.from({ length: 12 }, (_, index) =>
      bot.post({ ...event, type: index % 2 ? 'message' : 'app_mention' }),
    ),
  );
  expect(await bot.points(recipient)).toBe(50);
  expect((await bot.outbox(channel)).filter(({ service }) => service === 'slack')).toHaveLength(1);

  await bot.post({ ...event, channel: newChannel().id });
  expect(await bot.points(recipient)).toBe(100);
});

test('simultaneous tips cannot overspend, and the reason goes to the sender alone', async () => {
  const { channel, sender, recipient, tip } = await bot.scene();
  await Promise.all(Array.from({ length: 11 }, () => bot.post(message(channel, sender, tip))));
  expect([await bot.points(recipient), await bot.remaining(sender)]).toEqual([500, 0]);
  expect(await bot.replies(channel)).toMatchObject([
    { onlyFor: sender.id, text: expect.stringContaining('That needs 50') },
  ]);
});

test('a tip between known people asks Slack nothing', async () => {
  const { channel, sender, recipient, tip } = await bot.scene();
  await bot.post(message(channel, sender, tip));
  await expect.poll(() => bot.chat(channel)).toMatchObject({ title: expect.any(String) });
  await bot.transcript(channel);

  const before = bot.bren.slack.calls.length;
  await bot.post(message(channel, sender, tip));
  await bot.transcript(channel);
  expect(bot.bren.slack.calls.slice(before).map(({ method }) => method)).toEqual(['reactions.add']);
  expect(await bot.points(recipient)).toBe(100);
});

test('without authorizations, the bot asks who it is, once', async () => {
  const { channel, sender, recipient, tip } = await bot.scene();
  for (const _ of [1, 2])
    await bot.post(message(channel, sender, tip), { authorizations: undefined });
  expect(await bot.points(recipient)).toBe(100);
  expect(bot.bren.slack.calls.filter(({ method }) => method === 'auth.test')).toHaveLength(1);
});

test.each(['thread_broadcast', 'file_share', 'me_message'])('a %s tips', async (subtype) => {
  const { channel, sender, recipient, tip } = await bot.strangers();
  await bot.post(message(channel, sender, tip, { subtype }));
  expect(await bot.points(recipient)).toBe(50);
});

test("a reply tips the thread's starter, whether or not the event names them", async () => {
  const { channel, sender, recipient } = await bot.scene();
  const { slack } = bot.bren;
  const root = await slack.say({ channel, from: recipient, text: 'Shipped it' });
  await slack.say({ channel, from: await bot.newUser(), text: 'Nice', threadTs: root.ts });
  await slack.say({ channel, from: sender, text: '@brenisbot 1 $bren', threadTs: root.ts });
  const reply = (amount: number, extra: object) =>
    bot.post(message(channel, sender, `<@UBRENBOT> ${amount} $bren`, extra));
  await reply(10, { thread_ts: root.ts });
  await reply(100, {
    thread_ts: nextTs(),
    subtype: 'thread_broadcast',
    root: { user: recipient.id },
  });
  const gone = nextTs();
  await reply(200, { thread_ts: gone });

  expect(await bot.points(recipient)).toBe(111);
  expect(await bot.replies(channel)).toMatchObject([
    { threadTs: gone, onlyFor: sender.id, text: expect.stringContaining('Tip them by name') },
  ]);
});

test.each([
  [{ isBot: true }, "Bots can't be tipped"],
  [{ deactivated: true }, 'no longer has an account'],
])('a tip that names %o is refused whole', async (kind, reason) => {
  const { channel, sender, tip } = await bot.strangers();
  const other = await bot.newUser(kind);
  await bot.post(message(channel, sender, `${tip} <@${other.id}>`));
  expect(await bot.replies(channel)).toMatchObject([
    { onlyFor: sender.id, text: expect.stringContaining(reason) },
  ]);
  expect([await bot.remaining(sender), await bot.points(other)]).toEqual([500, undefined]);
});

test('a known person who is deactivated takes no tips until they are back, under their new name', async () => {
  const { channel, sender, recipient, tip } = await bot.scene();
  const { slack, sql } = bot.bren;
  await slack.setUser({ ...recipient, deactivated: true });
  await bot.post(message(channel, sender, tip));
  expect(await bot.points(recipient)).toBe(0);

  await slack.setUser({ ...recipient, name: 'Renamed' });
  await bot.post(
    { type: 'user_change', user: { id: recipient.id, name: 'Old', deleted: true } },
    { event_time: 1 },
  );
  await bot.post(message(channel, sender, tip));
  expect(await bot.points(recipient)).toBe(50);
  expect(
    await sql`select display_name, deactivated from bren.identities where external_id = ${`TBREN:${recipient.id}`}`,
  ).toEqual([{ display_name: 'Renamed', deactivated: false }]);
});

test('two people with one name stay two, and a typed name holds nothing', async () => {
  const { channel, sender, recipient, tip } = await bot.strangers();
  const twin = await bot.newUser({ name: recipient.name });
  await bot.post(message(channel, sender, `${tip} 5 $bren <@${twin.id}>`));
  await bot.post(message(channel, sender, `<@UBRENBOT> 7 $bren @${twin.name}`));
  expect([
    await bot.points(recipient),
    await bot.points(twin),
    await bot.remaining(sender),
  ]).toEqual([50, 5, 445]);
});

test('a visitor in a shared channel is one identity, as an author and in a mention', async () => {
  const { channel, sender } = await bot.strangers();
  const visitor = await bot.newUser({ team: 'TOTHER' });
  const say = (from: typeof sender, to: typeof sender) =>
    bot.bren.slack.say({ channel, from, text: `@brenisbot 5 $bren @${to.name}` });
  await say(sender, visitor);
  await say(visitor, sender);
  await say(visitor, visitor);
  expect(await bot.replies(channel)).toMatchObject([
    { text: expect.stringContaining("can't tip yourself") },
  ]);
  expect(await bot.balance(visitor)).toMatchObject({ points: 5, allowance: { remaining: 495 } });
});

test('a DM needs no mention, and its recipient is told', async () => {
  const { sender, recipient } = await bot.strangers();
  await bot.bren.slack.say({
    channel: directChannel(sender.id),
    from: sender,
    text: `5 $bren @${recipient.name}`,
  });
  expect(await bot.replies(directChannel(recipient.id))).toMatchObject([
    { text: `<@${sender.id}> sent you 5 $bren.` },
  ]);
});

test.each([
  ['👍', ['🔥', '👍🏽', '👍🏽', '👍']],
  ['❤', ['👍', '❤️']],
  ['🤔', ['thinking_face']],
  [':kudos:', ['taco', 'kudos']],
])('with %s as the tipping reaction, %j tips once', async (setting, reactions) => {
  await setSetting(bot, 'reaction_emoji', setting);
  const { channel, sender, recipient } = await bot.scene();
  const { slack } = bot.bren;
  const { ts } = await slack.say({ channel, from: recipient, text: 'Fixed it' });
  for (const from of [sender, recipient, await bot.newUser({ isBot: true })]) {
    for (const emoji of reactions) await slack.react({ channel, from, ts, emoji });
  }
  expect(await bot.replies(channel)).toEqual([]);
  expect([await bot.points(recipient), await bot.remaining(sender)]).toEqual([5, 495]);
});

test.each([null, '🌮'])(
  'with the tipping reaction set to %s, a 👍 does not tip',
  async (setting) => {
    if (setting) await setSetting(bot, 'reaction_emoji', setting);
    const { channel, sender, recipient } = await bot.scene();
    const { ts } = await bot.bren.slack.say({ channel, from: recipient, text: 'Fixed it' });
    await bot.bren.slack.react({ channel, from: sender, ts, emoji: '👍' });
    expect(await bot.points(recipient)).toBe(0);
  },
);

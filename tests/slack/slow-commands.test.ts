// The stand-in gives up on a command after three seconds, as Slack does. Each of these holds the
// work back until the answer has come, so none depends on how fast the machine is.
import { Hono } from 'hono';
import { expect, onTestFinished, test } from 'vitest';
import { isResponseUrl } from '#platforms/slack/api/response-url.ts';
import { type Channel, directChannel } from '#platforms/slack/local/stand-in/workspace.ts';
import { serveOnLoopback } from '#local/lib/serve.ts';
import { breakTable, commandForm, FORM, sharedBot, whileLocked } from './helpers.ts';

const bot = sharedBot();
const saying = (words: string) => expect.stringContaining(words);
const acknowledged = { user: 'UBRENBOT', text: saying('keep trying') };

const expectSoon = (channel: Channel, messages: object[]) =>
  expect.poll(() => bot.replies(channel), { timeout: 30_000 }).toMatchObject(messages);

test('behind a held lock a tip is acknowledged, counts once, and is then shown with its sender', async () => {
  const { channel, sender: from, recipient } = await bot.scene();
  const { slack } = bot.bren;
  await slack.setBotMember(channel, false);
  await whileLocked(bot, () => slack.command({ channel, from, text: `10 @${recipient.name}` }));

  await expectSoon(channel, [
    { ...acknowledged, onlyFor: from.id },
    { text: saying(`<@${from.id}>: Sent 10 $bren`), onlyFor: 'everyone' },
  ]);
  await expectSoon(directChannel(recipient.id), [{ text: saying('sent you 10') }]);
  expect([await bot.points(recipient), await bot.remaining(from)]).toEqual([10, 490]);
});

test('a late refusal and a late link are private, and the link works', async () => {
  const { channel, sender: from, recipient } = await bot.scene();
  const { slack, sql } = bot.bren;
  await whileLocked(bot, async () => {
    await slack.command({ channel, from, text: `900 @${recipient.name}` });
    await slack.command({ channel, from, text: 'link' });
  });

  const privately = (words: string) => ({ text: saying(words), onlyFor: from.id });
  await expectSoon(channel, [
    acknowledged,
    acknowledged,
    privately('needs 900'),
    privately('/link/'),
  ]);
  const token = /link\/(\w+)$/.exec((await bot.replies(channel))[3]!.text)![1]!;
  expect(
    await sql`select from bren.link_tokens where token_hash = sha256(convert_to(${token}, 'UTF8'))`,
  ).toHaveLength(1);
  expect(await sql`select from bren.outbox where strpos(payload::text, ${token}) > 0`).toHaveLength(
    0,
  );
});

test('more stuck commands than there are connections are all answered, and each counts once', async () => {
  const { channel, sender: from, recipient } = await bot.scene();
  const command = () => bot.bren.slack.command({ channel, from, text: `1 @${recipient.name}` });
  const answers = await whileLocked(bot, () => Promise.all(Array.from({ length: 12 }, command)));
  expect(answers).toMatchObject(Array(12).fill(acknowledged));
  await expectSoon(channel, [
    ...Array(12).fill(acknowledged),
    ...Array(12).fill({ text: saying('Sent 1 ') }),
  ]);
  expect(await bot.points(recipient)).toBe(12);
});

test('the outcome follows in the channel when Slack is slow to say who is who', async () => {
  const { channel, sender: from } = await bot.scene();
  const { slack } = bot.bren;
  const stranger = await bot.newUser();
  slack.failNext('users.info', { error: 'request_timeout', delayMs: 600_000 });
  await slack.command({ channel, from, text: `5 @${stranger.name}` });
  await expectSoon(channel, [acknowledged, { text: saying('Sent 5 $bren'), onlyFor: 'everyone' }]);
});

test('a command that has waited too long for Slack is given up, and its sender is told', async () => {
  const { channel, sender } = await bot.scene();
  const { slack, sql } = bot.bren;
  const stranger = await bot.newUser();
  slack.failNext('users.info', { error: 'fatal_error' });
  const act = {
    kind: 'command',
    team: 'TBREN',
    channel: channel.id,
    channelName: null,
    user: sender.id,
    botId: 'UBRENBOT',
    triggerId: 'old',
    text: `5 <@${stranger.id}>`,
    receivedAt: Date.now() - 20 * 60_000,
  };
  await sql`select bren.enqueue('slack-waiting', ${sender.id}, ${sql.json(act)})`;
  await sql`select bren.run_job('wake_worker')`;
  await expectSoon(directChannel(sender.id), [{ text: saying('nothing was sent') }]);
  expect(await bot.remaining(sender)).toBe(500);
});

test('a fault of ours is said at once', async () => {
  const { channel, sender: from, recipient } = await bot.scene();
  await breakTable(bot, 'messages', 'P0001');
  await bot.bren.slack.command({ channel, from, text: `5 @${recipient.name}` });
  await expect
    .poll(async () => (await bot.replies(channel)).at(-1))
    .toMatchObject({ text: saying('nothing was sent'), onlyFor: from.id });
  expect(await bot.points(recipient)).toBe(0);
});

test('a database that is away for a moment only delays a command, and one that stays away is reported', async () => {
  const { channel, sender: from, recipient } = await bot.scene();
  const tip = () => bot.bren.slack.command({ channel, from, text: `5 @${recipient.name}` });
  const shutDown = '57P01';
  const mend = await breakTable(bot, 'messages', shutDown);
  await tip();
  await mend();
  const paid = [acknowledged, { text: saying('Sent 5 $bren') }];
  await expectSoon(channel, paid);

  await breakTable(bot, 'messages', shutDown);
  await breakTable(bot, 'outbox', shutDown);
  await tip();
  await expectSoon(channel, [
    ...paid,
    acknowledged,
    { text: saying("can't tell whether"), onlyFor: from.id },
  ]);
  expect(await bot.points(recipient)).toBe(5);
});

test('a response_url that is elsewhere, or refuses, gives way to a direct message', async () => {
  let posts = 0;
  const elsewhere = await serveOnLoopback(
    new Hono().all('*', (c) => c.text(String(++posts))),
    0,
  );
  onTestFinished(() => elsewhere.stop());
  const { channel, sender } = await bot.scene();
  const command = (origin: string) =>
    bot.postRaw(
      commandForm(channel, sender, 'link', { response_url: `${origin}/commands/T1/x` }),
      FORM,
    );
  await whileLocked(bot, () => Promise.all([elsewhere.url, bot.bren.slack.url].map(command)));

  await expectSoon(directChannel(sender.id), Array(2).fill({ text: saying('/link/') }));
  expect([posts, await bot.replies(channel)]).toEqual([0, []]);
});

test.each([
  ['https://hooks.slack.com/commands/T1/1/x', true],
  ['http://hooks.slack.com/commands/T1/1/x', false],
  ['https://hooks.slack.com.example.org/commands', false],
  ['https://hooks.slack.com@example.org/commands', false],
  ['https://hooks.slack.com:8443/commands', false],
  ['', false],
])('whether %j is a response_url: %s', (url, expected) => {
  expect(isResponseUrl({}, url)).toBe(expected);
});

import { expect, test } from 'vitest';
import { directChannel } from '#platforms/slack/local/stand-in/workspace.ts';
import { setClock } from '../support/index.ts';
import {
  commandForm,
  envelope,
  FORM,
  message,
  newChannel,
  setSetting,
  sharedBot,
} from './helpers.ts';

const bot = sharedBot();
let minutesAhead = 0;

async function workerRunsAfter(minutes: number) {
  minutesAhead += minutes;
  await setClock(bot.bren.sql, new Date(Date.now() + minutesAhead * 60_000).toISOString());
  await bot.bren.sql`select bren.run_job('wake_worker')`;
}

/** Fails the question asked before the answer, and the one asked right after it. */
function throttleLookups() {
  for (const _ of [1, 2])
    bot.bren.slack.failNext('users.info', { error: 'ratelimited', retryAfter: 600 });
}

test("an admin's decision reaches an applicant in a direct message", async () => {
  const applicant = await bot.newUser();
  await bot.meet(applicant);
  await bot.bren.sql`
    with rejected as (
      insert into bren.affiliates (member_id, organization, reason, status)
      select member_id, 'Sample <!channel>', 'Sample', 'rejected' from bren.identities
      where external_id = ${`TBREN:${applicant.id}`} returning affiliates
    )
    select bren.tell_affiliate(affiliates) from rejected`;
  await workerRunsAfter(0);
  expect(await bot.replies(directChannel(applicant.id))).toMatchObject([
    { text: expect.stringMatching(/^[^<]*Sample[^<]*$/) },
  ]);
});

test.each([
  [{}, 50],
  [{ isBot: true }, undefined],
])(
  'while Slack will not say who %o is, the tip waits, and the worker settles it',
  async (kind, points) => {
    const { channel, sender } = await bot.scene();
    const stranger = await bot.newUser(kind);
    throttleLookups();
    const event = message(channel, sender, `<@UBRENBOT> 50 $bren <@${stranger.id}>`);
    expect((await bot.postRaw(JSON.stringify(envelope(event)))).status).toBe(200);
    await expect
      .poll(() => bot.outbox(channel))
      .toMatchObject([{ status: 'pending', last_error: 'users.info: ratelimited' }]);
    expect(await bot.remaining(sender)).toBe(500);

    await workerRunsAfter(11);
    expect(await bot.replies(channel)).toHaveLength(points ? 0 : 1);
    await bot.post(event);
    expect(await bot.points(stranger)).toBe(points);
  },
);

test('a command does not wait for a Slack that hangs, and its outcome follows by DM', async () => {
  const { channel, sender } = await bot.scene();
  const stranger = await bot.newUser();
  bot.bren.slack.failNext('users.info', { error: 'request_timeout', delayMs: 600_000 });
  const answer = await bot.postRaw(commandForm(channel, sender, `5 <@${stranger.id}>`), FORM);
  expect((await answer.json()).text).toContain('keep trying');
  expect(await bot.replies(directChannel(sender.id))).toMatchObject([
    { text: expect.stringContaining('Sent 5 $bren') },
  ]);
  expect(await bot.replies(directChannel(stranger.id))).toHaveLength(1);
});

test('a bad token holds a tip back without losing it', async () => {
  const { channel, sender } = await bot.scene();
  const stranger = await bot.newUser();
  for (const _ of [1, 2]) bot.bren.slack.failNext('users.info', { error: 'invalid_auth' });
  await bot.post(message(channel, sender, `<@UBRENBOT> 50 $bren <@${stranger.id}>`));
  expect(await bot.points(stranger)).toBe(50);
});

test.each([
  [{ error: 'already_reacted' }, { status: 'sent', attempts: 1 }, true],
  [{ error: 'ratelimited', retryAfter: 1 }, { status: 'sent', attempts: 1 }, true],
  [{ error: 'fatal_error' }, { status: 'sent', attempts: 2 }, true],
  [{ error: 'bad_gateway', status: 502 }, { status: 'sent', attempts: 2 }, true],
  [{ error: 'not_in_channel' }, { status: 'dead', attempts: 1 }, false],
])('a reaction that meets %o ends as %o', async (failure, row, botPresent) => {
  const { channel, sender, recipient, tip } = await bot.scene();
  bot.bren.slack.failNext('reactions.add', failure);
  await bot.post(message(channel, sender, tip));
  await expect.poll(() => bot.outbox(channel)).toMatchObject([row]);
  expect([await bot.points(recipient), (await bot.chat(channel))!.bot_present]).toEqual([
    50,
    botPresent,
  ]);
});

test('where Slack refuses the reaction, a short reply says that the tip counted', async () => {
  const { channel, sender: from, recipient } = await bot.scene();
  const { slack } = bot.bren;
  const tip = async () => {
    await slack.say({ channel, from, text: `@brenisbot 5 $bren @${recipient.name}` });
    return (await bot.replies(channel)).at(-1);
  };
  const text = expect.stringContaining(`Counted: 5 $bren for ${recipient.name}`);
  slack.failNext('reactions.add', { error: 'missing_scope' });
  expect(await tip()).toMatchObject({ text, onlyFor: 'everyone', threadTs: expect.any(String) });

  slack.failNext('reactions.add', { error: 'thread_locked' });
  slack.failNext('chat.postMessage', { error: 'restricted_action_thread_locked' });
  expect(await tip()).toMatchObject({ text, onlyFor: from.id });

  const crowded = await slack.say({ channel, from, text: 'Thanks' });
  for (let count = 0; count < 50; count++) {
    await slack.react({ channel, from: recipient, ts: crowded.ts, emoji: `custom${count}` });
  }
  await bot.post(
    message(channel, from, `<@UBRENBOT> 5 $bren <@${recipient.id}>`, { ts: crowded.ts }),
  );
  expect(await bot.replies(channel)).toMatchObject([{ text }, { text }, { text }]);
  expect(await bot.points(recipient)).toBe(15);
});

test('a channel waits for approval under its name, and keeps both through a rename and a new id', async () => {
  await setSetting(bot, 'approved_chats_only', true);
  const { channel, sender, recipient, tip } = await bot.strangers();
  await bot.bren.slack.setBotMember(channel, true);
  await bot.post(message(channel, sender, tip));
  expect(await bot.replies(channel)).toMatchObject([
    { text: expect.stringContaining('Hello!'), onlyFor: 'everyone' },
    { text: expect.stringContaining('until an admin approves'), onlyFor: sender.id },
  ]);
  await expect.poll(() => bot.chat(channel)).toMatchObject({ title: channel.name });

  await bot.bren.sql`update bren.chats set approved = true where external_id = ${channel.id}`;
  const moved = newChannel();
  await bot.post({ type: 'channel_rename', channel: { id: channel.id, name: 'renamed' } });
  await bot.post({
    type: 'channel_id_changed',
    old_channel_id: channel.id,
    new_channel_id: moved.id,
  });
  await bot.post(message(moved, sender, tip));
  expect([await bot.points(recipient), (await bot.chat(moved))!.title]).toEqual([50, 'renamed']);
});

test('a private reply that a change of id catches on its way is never posted in public', async () => {
  const { channel, sender } = await bot.scene();
  const moved = newChannel();
  bot.bren.slack.failNext('chat.postEphemeral', { error: 'ratelimited', retryAfter: 600 });
  await bot.post(message(channel, sender, '<@UBRENBOT> link'));
  await expect.poll(() => bot.outbox(channel)).toMatchObject([{ last_error: expect.any(String) }]);
  await bot.post({
    type: 'channel_id_changed',
    old_channel_id: channel.id,
    new_channel_id: moved.id,
  });
  await workerRunsAfter(0);
  expect(await bot.replies(moved)).toEqual([]);
});

test('the weekly digest goes to the channels that the bot has been in since it was reinstalled', async () => {
  await setSetting(bot, 'weekly_digest', true);
  const { channel, sender, recipient, tip } = await bot.scene();
  const [uninstalled, left] = [newChannel(), newChannel()];
  await bot.post(message(uninstalled, sender, tip));
  await bot.post({ type: 'app_uninstalled' });
  for (const place of [channel, left]) await bot.post(message(place, sender, tip));
  await bot.transcript(left);
  await bot.bren.slack.setBotMember(left, false);

  await workerRunsAfter(7 * 24 * 60);
  await bot.bren.sql`select bren.run_job('close_weeks')`;
  await workerRunsAfter(0);
  expect(await bot.replies(channel)).toMatchObject([
    { text: expect.stringContaining(`1. ${recipient.name} · 150`), onlyFor: 'everyone' },
  ]);
  for (const place of [uninstalled, left]) expect(await bot.outbox(place)).toHaveLength(1);
});

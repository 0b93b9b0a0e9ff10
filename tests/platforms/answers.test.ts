// Answers that are particular to one platform. contract/ has those that all of them give.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { Community } from '../farcaster/helpers.ts';
import * as slack from '../slack/helpers.ts';
import { startBren } from '../support/index.ts';
import * as telegram from '../telegram/helpers.ts';

const [farcaster, slackBot, telegramBot] = [new Community(), new slack.Bot(), new telegram.Bot()];
beforeAll(async () => {
  farcaster.bren = slackBot.bren = telegramBot.bren = await startBren();
  farcaster.network.liftRateLimit();
});
afterAll(() => farcaster.stop());

function block(platform: string, id: string) {
  return farcaster.sql`
    update bren.members set blocked = true
    where id = (select member_id from bren.ensure_identity(${platform}, ${id}))`;
}

describe('on Farcaster', () => {
  async function replyToStranger(sender: Awaited<ReturnType<Community['listed']>>, text: string) {
    const author = farcaster.stranger();
    const { hash: parentHash } = await farcaster.cast(author, 'Hello');
    return { author, cast: await farcaster.cast(sender, text, { parentHash }) };
  }
  const queued = ({ hash }: { hash: string }) =>
    farcaster.sql`select from bren.outbox where payload ->> 'hash' = ${hash}`;

  test('without a mention, only a sender who has an allowance is asked', async () => {
    const { author, cast } = await replyToStranger(await farcaster.listed(), '$bren x 20');
    expect((await farcaster.reply(cast)).text).toContain(
      `\n@brenisbot 20 $bren @${author.username}`,
    );

    const blocked = await farcaster.listed();
    await block('farcaster', String(blocked.fid));
    for (const [sender, text] of [
      [farcaster.stranger(), '$bren x 20'],
      [farcaster.stranger(), '2.5 $bren'],
      [blocked, '$bren x 20'],
    ] as const) {
      const unasked = await replyToStranger(sender, text);
      await farcaster.verdict(unasked.cast);
      expect(await queued(unasked.cast)).toEqual([]);
    }
  });

  test.each(['@brenisbot balance', '@brenisbot ten $bren', '10 $bren'])(
    'someone with no allowance who casts %j is told how to get one',
    async (text) => {
      const { cast } = await replyToStranger(farcaster.stranger(), text);
      expect((await farcaster.reply(cast)).text).toContain(
        'no allowance to tip from. Ask a member for an invite',
      );
    },
  );

  test('a link is never cast', async () => {
    const cast = await farcaster.cast(await farcaster.listed(), '@brenisbot link');
    expect((await farcaster.reply(cast)).text).toContain('start from Settings');
    expect(await farcaster.sql`select from bren.link_tokens`).toEqual([]);
  });
});

describe('on Telegram', () => {
  test.each([
    ['/balance', '500 of 500'],
    ['/allowance@brenisbot', '500 of 500'],
    ['/dance@brenisbot', 'Nothing was sent'],
  ])('%s is answered', async (command, expected) => {
    const { chat, sender } = await telegramBot.scene();
    await telegramBot.say(chat, sender, command);
    expect(await telegramBot.replies(chat)).toEqual([expect.stringContaining(expected)]);
  });

  test('a question about a command shows a command, which privacy mode lets through', async () => {
    const { chat, sender, recipient } = await telegramBot.scene();
    await telegramBot.say(chat, sender, `/tip ten $bren @${recipient.username}`);
    expect(await telegramBot.replies(chat)).toEqual([
      expect.stringContaining(`\n/tip@brenisbot 10 $bren @${recipient.username}`),
    ]);
  });

  test('the form for someone with no username cannot tip whoever has their name as one', async () => {
    const { chat, sender, recipient } = await telegramBot.scene();
    const namesake = telegram.newUser({ username: undefined, first_name: recipient.username });
    const reply = { reply_to_message: telegram.message(chat, namesake, 'Done') };
    await telegramBot.say(chat, sender, '@brenisbot ten $bren', reply);
    const [, form, advice] = (await telegramBot.replies(chat))[0]!.split('\n');
    expect(advice).toContain('has no username');
    await telegramBot.say(chat, sender, form!);
    expect(await telegramBot.remaining(sender)).toBe(500);
  });

  test('a tip that is forwarded in private is answered, and not paid', async () => {
    const { sender, recipient, tip } = await telegramBot.scene();
    const chat = telegram.privateChat(sender);
    await telegramBot.say(chat, sender, tip, { forward_origin: { type: 'hidden_user' } });
    expect(await telegramBot.replies(chat)).toEqual([expect.stringContaining('Nothing was sent')]);
    expect(await telegramBot.points(recipient)).toBe(0);
  });
});

test('in a Slack thread of one’s own or of a bot, the only name is paid without a question', async () => {
  const { channel, sender, recipient } = await slackBot.scene();
  const app = await slackBot.newUser({ isBot: true });
  for (const starter of [sender, app]) {
    const thread = { thread_ts: '1600000000.000001', parent_user_id: starter.id };
    await slackBot.post(
      slack.message(channel, sender, `<@UBRENBOT> thanks <@${recipient.id}>! 10 $bren`, thread),
    );
  }
  expect(await slackBot.points(recipient)).toBe(20);
});

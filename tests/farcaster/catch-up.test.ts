import { expect, test } from 'vitest';
import { sharedCommunity } from './helpers.ts';

const community = sharedCommunity();
const MISSED = { deliver: false };
const minutesAgo = (minutes: number) => new Date(Date.now() - minutes * 60_000).toISOString();
const backdateFeeds = () =>
  community.sql`update bren.farcaster_feeds set opened_at = now() - interval '1 day'`;

test('history from before the first run is not replayed, and what follows is', async () => {
  const sender = await community.listed();
  await community.tip(sender, 100, { ...MISSED, at: minutesAgo(45) });
  await community.tip(sender, 100, { ...MISSED, at: minutesAgo(1) });
  await community.catchUp();
  const missed = await community.tip(sender, 5, MISSED);
  await community.catchUp();

  expect((await community.reply(missed)).text).toMatch(/^user\d+ tipped 5 \$bren to user\d+\./);
  expect(await community.remaining(sender)).toBe(495);
});

test('a cast counts once, whichever route brings it first', async () => {
  const sender = await community.listed();
  await community.tip(sender, 1);
  const late = await community.tip(sender, 10, MISSED);
  const raced = await community.tip(sender, 100, MISSED);
  await Promise.all([community.catchUp(), community.network.deliver(raced.hash)]);
  await community.network.deliver(late.hash);
  await community.catchUp();

  expect(await community.remaining(sender)).toBe(389);
  expect(community.lookUps(sender)).toEqual([]);
});

test("the channel's casts need no mention, and a late undo is left alone", async () => {
  await community.sql`update bren.farcaster_settings set channel_id = 'bren'`;
  await community.catchUp();
  const [sender, recipient] = [await community.listed(), community.stranger()];
  await community.cast(sender, 'Hello');
  const text = `é👩‍👩‍👧 5 $bren @${recipient.username}`;
  await community.cast(sender, text, { ...MISSED, channelId: 'bren' });
  await community.cast(sender, text, { ...MISSED, channelId: 'elsewhere' });
  const undo = await community.cast(sender, '@brenisbot undo', MISSED);
  await community.catchUp();

  expect(await community.balance(recipient)).toMatchObject({ points: 5 });
  expect(await community.outcome(undo)).toBeUndefined();
});

test('shards of different lengths are read to their ends, and casts decided oldest first', async () => {
  await backdateFeeds();
  const senders = [await community.listed(), await community.listed()];
  for (const [index, sender] of senders.entries()) {
    await community.cast(sender, 'Hello');
    await community.tip(sender, 400, { ...MISSED, at: minutesAgo(30) });
    await community.tip(sender, 300, { ...MISSED, at: minutesAgo(20) });
    for (let count = 0; count < 120 + 100 * index; count++) {
      await community.cast(sender, '@brenisbot hello', { ...MISSED, at: minutesAgo(10) });
    }
  }
  const callsBefore = community.network.calls.length;
  await community.catchUp();

  expect(await Promise.all(senders.map(community.remaining))).toEqual([100, 100]);
  const pages = community.network.calls
    .slice(callsBefore)
    .filter(({ path }) => path === '/v1/castsByMention');
  expect(pages).toHaveLength(4);
});

test('nothing is lost to a hub that is down, or to a shard that looks empty', async () => {
  const senders = [await community.listed(), await community.listed()];
  const [hidden, shown] = senders as [(typeof senders)[0], (typeof senders)[0]];
  await community.tip(hidden, 5, { ...MISSED, at: minutesAgo(5) });
  const seen = await community.tip(shown, 5, MISSED);

  community.network.fail('/v1/castsByMention', { status: 503 });
  await community.catchUp();
  expect(
    await community.sql`select last_error from bren.farcaster_feeds where name like 'fid%'`,
  ).toEqual([{ last_error: expect.stringContaining('The hub answered') }]);

  community.network.failingShards.add(hidden.fid % 2);
  await expect
    .poll(async () => community.catchUp().then(() => community.outcome(seen)), { interval: 1000 })
    .toBeDefined();
  expect(await community.remaining(hidden)).toBe(500);

  community.network.failingShards.clear();
  await expect
    .poll(async () => community.catchUp().then(() => community.remaining(hidden)), {
      interval: 1000,
    })
    .toBe(495);
});

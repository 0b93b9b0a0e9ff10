import { beforeEach, describe, expect, test } from 'vitest';
import { setClock } from '../support/index.ts';
import { event, newAddress, sharedCommunity } from './helpers.ts';

const CHANNEL = '/v2/farcaster/channel';
const community = sharedCommunity();
const inHours = (hours: number) =>
  setClock(community.sql, new Date(Date.now() + hours * 3_600_000).toISOString());
const useChannel = () => community.sql`update bren.farcaster_settings set channel_id = 'bren'`;
const waiting = async () =>
  (await community.sql`select key from bren.waiting_casts order by id`).map(({ key }) => key);

beforeEach(async () => {
  await inHours(0);
  await community.sql`update bren.farcaster_settings set channel_id = null, score_threshold = null`;
  community.network.fail(CHANNEL, { status: 500, times: 0 });
});

describe('with no outside call', () => {
  test('a sender needs a tier and an address, and is told which is missing', async () => {
    const senders = [community.stranger(), await community.listed('ALLIES', { addresses: [] })];
    const casts = await Promise.all(senders.map((sender) => community.tip(sender, 5)));
    const outcomes = await Promise.all(casts.map((cast) => community.outcome(cast)));

    expect(outcomes).toMatchObject([{ code: 'no_allowance' }, { code: 'no_verified_address' }]);
    expect((await community.reply(casts[1]!)).text).toContain('verify an Ethereum address');
    expect(senders.flatMap((sender) => community.lookUps(sender))).toEqual([]);
  });

  test('the badge counts until a payload says otherwise', async () => {
    const sender = community.stranger();
    const totals = [];
    for (const badge of [true, undefined, false]) {
      await community.post(
        event(sender, '5 $bren', { parent_author: { fid: 3 } }, { power_badge: badge }),
      );
      totals.push((await community.balance(sender)).allowance);
    }
    expect(totals).toMatchObject([
      { total: 300, remaining: 295 },
      { total: 300, remaining: 290 },
      { total: 0 },
    ]);
  });

  test('a score counts when it is above the threshold, which can change', async () => {
    await community.sql`update bren.farcaster_settings set score_threshold = 0.8`;
    const [high, level] = [community.stranger({ score: 0.81 }), community.stranger({ score: 0.8 })];
    expect(await community.outcome(await community.tip(high, 5))).toMatchObject({ kind: 'tipped' });
    expect(await community.verdict(community.tip(level, 5))).toBe('no_allowance');

    await community.sql`update bren.farcaster_settings set score_threshold = 0.7`;
    expect(await community.total(level)).toBe(300);
    await community.sql`update bren.farcaster_settings set score_threshold = null`;
    expect(await community.total(high)).toBe(0);
  });

  test('a listed address gives its tier to the fid that verified it, and to one fid a week', async () => {
    const address = newAddress();
    const first = community.stranger({
      addresses: [newAddress(), `0x${address.slice(2).toUpperCase()}`],
    });
    await community.cast(first, 'Hello');
    await community.list('wallet', address, 'ALLIES');
    expect(await community.verdict(community.tip(first, 500))).toBe('tipped');

    const second = community.stranger({ addresses: [address] });
    expect(await community.verdict(community.tip(second, 500))).toBe('no_allowance');
    await inHours(7 * 24);
    expect([await community.total(first), await community.total(second)]).toEqual([0, 500]);
  });

  test('an old delivery does not bring back an address that was removed', async () => {
    const sender = await community.listed('ALLIES', { addresses: [] });
    await community.cast(sender, 'Hello');
    const old = {
      parent_author: { fid: 3 },
      timestamp: new Date(Date.now() - 60_000).toISOString(),
    };
    const tip = event({ ...sender, addresses: [newAddress()] }, '5 $bren', old);
    await community.post(tip);
    expect(await community.verdict(tip.data)).toBe('no_verified_address');
  });
});

describe('following the channel', () => {
  beforeEach(async () => {
    await useChannel();
  });

  test('is asked about once, however many casts arrive together or later', async () => {
    const sender = community.stranger({ follows: ['bren'] });
    const casts = await Promise.all([1, 2, 3, 4].map(() => community.tip(sender, 6)));
    const verdicts = await Promise.all(casts.map((cast) => community.verdict(cast)));
    expect(verdicts.toSorted()).toEqual(['over_allowance', 'tipped', 'tipped', 'tipped']);

    expect(await community.outcome(await community.tip(sender, 2))).toMatchObject({
      allowance: { total: 20, remaining: 0 },
    });
    expect(community.lookUps(sender).map(({ path }) => path)).toEqual([CHANNEL]);
  });

  test('counts within minutes for someone who was just refused', async () => {
    const sender = community.stranger();
    expect(await community.verdict(community.tip(sender, 5))).toBe('no_allowance');
    community.network.describe({ fid: sender.fid, follows: ['bren'] });
    await inHours(2 / 60);
    expect(await community.verdict(community.tip(sender, 5))).toBe('tipped');
  });

  test('while it cannot be checked, tips wait, and are then decided in order', async () => {
    community.network.fail(CHANNEL, { status: 500, times: Infinity });
    const sender = community.stranger({ follows: ['bren'] });
    const casts = [];
    for (const amount of [15, 10, 5]) casts.push(await community.tip(sender, amount));
    expect(await community.checkFails(sender)).toContain('Neynar answered 500');
    await community.network.deliver(casts[0]!.hash);
    expect(await waiting()).toEqual(casts.map(({ hash }) => hash));
    expect(await community.outcome(await community.tip(await community.listed(), 5))).toMatchObject(
      { kind: 'tipped' },
    );

    await community.checkFails(sender);
    community.network.fail(CHANNEL, { status: 500, times: 0 });
    await community.catchUp();
    const verdicts = await Promise.all(casts.map((cast) => community.verdict(cast)));
    expect([verdicts, await waiting()]).toEqual([['tipped', 'over_allowance', 'tipped'], []]);
    expect((await community.reply(casts[0]!)).text).toContain('You have 5 of 20');
  });

  test('is refreshed after a day, and kept if the refresh fails', async () => {
    const sender = community.stranger({ follows: ['bren'] });
    expect(await community.verdict(community.tip(sender, 5))).toBe('tipped');
    community.network.describe({ fid: sender.fid, follows: [] });
    community.network.fail(CHANNEL, { status: 429, times: Infinity });
    await inHours(25);
    await community.catchUp();
    await community.checkFails(sender);
    expect(await community.outcome(await community.tip(sender, 5))).toMatchObject({
      kind: 'tipped',
    });

    community.network.fail(CHANNEL, { status: 429, times: 0 });
    // The last run may still be at work, and fail a check after the clock has moved.
    let hours = 25;
    const totalAnHourLater = async () => {
      const total = await community.total(sender);
      if (total > 0) await inHours(++hours).then(() => community.catchUp());
      return total;
    };
    await expect.poll(totalAnHourLater, { interval: 1000 }).toBe(0);
  });

  test('a broken check of holdings holds up only the tips that need it', async () => {
    await community.sql`insert into bren.qualifying_holdings (chain_id, contract) values (8453, ${newAddress()})`;
    const sender = community.stranger({ follows: ['bren'] });
    expect(await community.verdict(community.tip(sender, 5))).toBe('tipped');
    expect(await community.checkFails(sender)).toContain('BREN_RPC_URL_8453 is not set');

    // With 300, the 288 would leave 7: one tip of 5 cannot cost it anything, but a second could.
    const [large, small, last] = [
      await community.tip(sender, 288),
      await community.tip(sender, 5),
      await community.tip(sender, 5),
    ];
    expect(await community.outcome(small)).toMatchObject({ kind: 'tipped' });
    expect(await waiting()).toEqual([large.hash, last.hash]);

    await community.checkFails(sender);
    await community.sql`delete from bren.qualifying_holdings`;
    await community.catchUp();
    expect([await community.verdict(large), await community.verdict(last)]).toEqual([
      'over_allowance',
      'tipped',
    ]);
  });
});

describe('invites', () => {
  const invite = (from: { fid: number }, ...guests: { username: string }[]) =>
    community.cast(
      from,
      `@brenisbot invite ${guests.map((one) => `@${one.username}`).join(' and ')} welcome!`,
    );

  test('give 200 from an ally and 100 from a splitter, as settings, and both read INVITED', async () => {
    const guests = [community.stranger(), community.stranger()] as const;
    const ally = await community.listed('ALLIES');
    const cast = await invite(ally, guests[0]);
    await invite(await community.listed('SPLITTERS'), guests[1]);
    expect((await community.reply(cast)).text).toBe(
      `${ally.username} invited ${guests[0].username} to tip 200 $bren a week.\nInvites left this week: 2.`,
    );
    expect(await Promise.all(guests.map(community.total))).toEqual([200, 100]);
    expect(
      await community.sql`select distinct tier from bren.tier_grants where source = 'invite'`,
    ).toEqual([{ tier: 'INVITED' }]);
    expect(await community.verdict(community.tip(guests[1], 100))).toBe('tipped');

    await community.sql`update bren.tiers set allowance = 250, reduced_allowance = 150 where name = 'INVITED'`;
    expect(await Promise.all(guests.map(community.total))).toEqual([250, 150]);
    await invite(ally, guests[1]);
    expect(await community.total(guests[1])).toBe(250);
  });

  test('are three a week for a member, however many accounts cast them at once', async () => {
    const accounts = [await community.listed(), await community.listed()];
    await community.sql`
      select bren.merge_members(min(member_id), max(member_id)) from bren.identities
      where external_id in ${community.sql(accounts.map(({ fid }) => String(fid)))}`;
    const verdicts = await Promise.all(
      Array.from({ length: 8 }, (_, turn) =>
        community.verdict(invite(accounts[turn % 2]!, community.stranger())),
      ),
    );
    expect(verdicts.toSorted()).toEqual([
      ...Array(3).fill('invited'),
      ...Array(5).fill('out_of_invites'),
    ]);

    await inHours(7 * 24);
    expect(await community.verdict(invite(accounts[0]!, community.stranger()))).toBe('invited');
  });

  test('a refused one is not spent, and invites none of its guests', async () => {
    const [ally, guest] = [await community.listed(), community.stranger()];
    const crowd = [guest, ...[1, 2, 3].map(() => community.stranger())];
    const casts = [
      invite(await community.listed('WHITELISTED'), guest),
      invite(ally, guest, ally),
      invite(ally, guest, await community.listed()),
      invite(ally, ...crowd),
      invite(ally, { username: 'nobody-at-all' }),
      invite(ally, guest, { username: 'nobody-at-all' }),
      invite(ally, { username: 'brenisbot' }),
    ];
    expect(await Promise.all(casts.map((cast) => community.verdict(cast)))).toEqual([
      'cannot_invite',
      'self_invite',
      'needs_no_invite',
      'out_of_invites',
      'no_invitee',
      'no_invitee',
      'no_invitee',
    ]);
    expect(await community.total(guest)).toBe(0);
    expect(await community.verdict(invite(ally, ...crowd.slice(0, 3)))).toBe('invited');
  });
});

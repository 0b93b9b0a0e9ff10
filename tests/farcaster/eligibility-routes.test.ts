import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { type Api, startApi } from '../api/helpers.ts';
import { setClock } from '../support/index.ts';
import { Community, newAddress } from './helpers.ts';

const CHANNEL = '/v2/farcaster/channel';
const community = new Community();
let api: Api;
let minutes = 0;
const later = (by: number) =>
  setClock(api.sql, new Date(Date.now() + (minutes += by) * 60_000).toISOString());

beforeAll(async () => {
  api = await startApi();
  community.bren = api.bren;
});
afterAll(() => api.stop());
beforeEach(async () => {
  await later(11);
  await api.sql`update bren.farcaster_settings set channel_id = 'bren'`;
  await api.sql`delete from bren.qualifying_holdings`;
});

const ask = async (route: string, { fid }: { fid: number }) =>
  (await api.read(`/api/whitelist/${route}?fid=${fid}`)).isWhitelisted;
const isEligible = async (query: string) =>
  (await api.read(`/api/checkEligibility?${query}`)).isEligible;

test('a follower who has never cast is eligible everywhere, for one round of look-ups', async () => {
  const follower = community.stranger({ follows: ['bren'] });
  expect(await api.read(`/api/getUserStats?fid=${follower.fid}`)).toMatchObject({
    userType: 'FOLLOWER',
    totalAllowance: 20,
  });
  expect(await isEligible(`fid=${follower.fid}`)).toBe(true);
  expect([
    await ask('warpcast', follower),
    await ask('fids', follower),
    await ask('fbi-token', follower),
  ]).toEqual([true, false, false]);
  expect(await community.outcome(await community.tip(follower, 20))).toMatchObject({
    kind: 'tipped',
  });
  expect(community.lookUps(follower)).toHaveLength(2);
});

test('a no makes no member, and is remembered for ten minutes', async () => {
  const { fid } = community.stranger();
  expect([await isEligible(`fid=${fid}`), await ask('warpcast', { fid })]).toEqual([false, false]);
  expect((await api.request(`/api/v1/members/farcaster/${fid}`)).status).toBe(404);
  expect(community.lookUps({ fid })).toHaveLength(2);

  community.network.describe({ fid, follows: ['bren'] });
  await later(11);
  expect(await ask('warpcast', { fid })).toBe(true);
});

test('an address leads to its account, and a listed one gives its tier and invites', async () => {
  const [ally, other] = [community.stranger(), community.stranger()];
  await community.list('wallet', ally.addresses[0]!, 'ALLIES');
  expect(await isEligible(`address=${ally.addresses[0]}`)).toBe(true);
  expect(await isEligible(`address=${other.addresses[0]}`)).toBe(false);
  expect((await api.request(`/api/checkEligibility?address=${newAddress()}`)).status).toBe(404);
  expect(await api.read(`/api/getUserStats?fid=${ally.fid}`)).toMatchObject({
    userType: 'ALLIES',
    invitesLeft: 3,
  });
});

test('an allowance with no verified address is not eligible, and is told why', async () => {
  const sender = await community.listed('ALLIES', { addresses: [] });
  await community.cast(sender, 'Hello');
  expect(await api.read(`/api/checkEligibility?fid=${sender.fid}`)).toMatchObject({
    isEligible: false,
    message: expect.stringContaining('verify'),
  });
});

test('a check that cannot be made is an error and not a no, for a member or a stranger', async () => {
  const [member, stranger] = [
    community.stranger({ follows: ['bren'] }),
    community.stranger({ follows: ['bren'] }),
  ];
  await community.cast(member, 'Hello');
  for (const person of [member, stranger]) {
    community.network.fail(CHANNEL, { status: 500 });
    const { status, body } = await api.request(`/api/whitelist/warpcast?fid=${person.fid}`);
    expect([status, body.error]).toEqual([500, expect.stringContaining('could not be checked')]);
    expect(await ask('warpcast', person)).toBe(true);
  }
});

test('look-ups are rationed, and those who are known are answered all the same', async () => {
  const [ally, stranger] = [await community.listed(), community.stranger()];
  await api.sql`insert into bren.farcaster_enquiries (subject) select generate_series(1, 30)`;
  expect((await api.request(`/api/checkEligibility?fid=${stranger.fid}`)).status).toBe(500);
  expect(community.lookUps(stranger)).toEqual([]);
  expect(await isEligible(`fid=${ally.fid}`)).toBe(true);
  await later(2);
  expect(await isEligible(`fid=${stranger.fid}`)).toBe(false);
});

test('the lists have the listed accounts, without hidden members', async () => {
  await api.sql`delete from bren.tier_grants where source = 'admin'`;
  const [named, unnamed, shy] = [
    await community.listed(),
    await community.listed(),
    await community.listed(),
  ];
  await community.cast(named, 'Hello');
  await api.mark(String(shy.fid), 'hidden');

  const lists = ['fids', 'rounds', 'usernames', 'warpcast'].map((route) =>
    api.read(`/api/whitelist/${route}`),
  );
  expect(await Promise.all(lists)).toEqual([
    { fids: [named.fid, unnamed.fid] },
    { fids: [named.fid, unnamed.fid] },
    { usernames: [named.username] },
    { fids: { [named.username]: named.fid } },
  ]);
  expect(await ask('fids', unnamed)).toBe(true);
  expect(await api.request('/api/whitelist/fbi-token')).toMatchObject({
    status: 400,
    body: { error: 'FID is required' },
  });
});

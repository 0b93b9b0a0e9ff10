import { getAddress } from 'viem/utils';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { person } from '../support/ledger.ts';
import { type Api, sampleAddress, startApi } from './helpers.ts';

let api: Api;
beforeAll(async () => {
  api = await startApi();
});
afterAll(() => api.stop());

const ask = (path: string, body?: object) =>
  api.request(`/api/${path}`, { headers: api.secret, body });
const isKnown = async (fid: number) =>
  (await api.request(`/api/checkAllowance?fid=${fid}`)).status === 200;

test('without the secret key nobody is created or changed', async () => {
  for (const apikey of ['', api.bren.publishableKey]) {
    for (const [path, body] of [
      ['createUser-db?fid=10'],
      [`createUser-db-wallet?fid=10&walletAddress=${sampleAddress()}`],
      ['createUser-db', { fid: 10 }],
      ['updateUser-db', { fid: 10, username: 'ann' }],
    ] as const) {
      expect((await api.request(`/api/${path}`, { headers: { apikey }, body })).status).toBe(401);
    }
  }
  expect(await isKnown(10)).toBe(false);
});

test('createUser-db lists a fid once, however often and however fast it is asked', async () => {
  const answers = await Promise.all([1, 2, 3, 4].map(() => ask('createUser-db?fid=11')));
  expect(answers[0]!.body.user).toMatchObject({
    fid: 11,
    isAllowanceGiven: true,
    farcasterDetails: { type: 'WHITELISTED' },
  });
  expect(answers.map(({ body }) => body)).toEqual(answers.map(() => answers[0]!.body));
  expect(answers[0]!.headers.get('cache-control')).toBe('no-store');
  expect(await api.read('/api/checkAllowance?fid=11')).toMatchObject({ totalAllowance: 300 });
});

test('creating a user keeps the tier that an admin gave them', async () => {
  await api.addFarcasterUser(person(12), { tier: 'ALLIES' });
  expect((await ask('createUser-db', { fid: '12' })).body.user.farcasterDetails).toMatchObject({
    type: 'ALLIES',
    username: 'user12',
  });
});

test('createUser-db-wallet makes the address find the user, and gives it no way to sign in', async () => {
  const address = sampleAddress();
  const { body } = await ask(`createUser-db-wallet?fid=13&walletAddress=${getAddress(address)}`);
  expect(body.user.walletAddress).toBe(address);
  expect((await ask(`createUser-db-wallet?fid=13&walletAddress=${address}`)).body).toEqual(body);
  expect(await api.read(`/api/getUserDetails-db?address=${address}`)).toMatchObject({ fid: 13 });
  expect(await api.sql`select from bren.identities where external_id = ${address}`).toHaveLength(0);
});

test("another member's address is a 409 that creates nobody, also in a race", async () => {
  const address = sampleAddress();
  const fids = [14, 15, 16, 17];
  const answers = await Promise.all(
    fids.map((fid) => ask(`createUser-db-wallet?fid=${fid}&walletAddress=${address}`)),
  );
  expect(answers.map(({ status }) => status).sort((a, b) => a - b)).toEqual([200, 409, 409, 409]);
  expect(await Promise.all(fids.map(isKnown))).toEqual(answers.map(({ status }) => status === 200));
});

test('updateUser-db changes only the fields given', async () => {
  const [first, second] = [sampleAddress(), sampleAddress()];
  const pfp = 'https://pictures.example/18.png';
  await ask('createUser-db', {
    fid: 18,
    username: 'Old',
    display_name: '<b>Sample</b>',
    pfp,
    walletAddress: first,
  });
  const { body } = await ask('updateUser-db', { fid: 18, username: 'new', walletAddress: second });
  expect(body).toMatchObject({
    updatedUsers: 1,
    user: {
      walletAddress: second,
      farcasterDetails: { username: 'new', display_name: '<b>Sample</b>', pfp },
    },
  });
  expect(await api.read(`/api/getUserDetails-db?address=${first}`)).toMatchObject({ fid: 18 });
});

test('updateUser-db neither creates nor lists anybody', async () => {
  expect((await ask('updateUser-db', { fid: 19, username: 'ghost' })).status).toBe(404);
  expect(await isKnown(19)).toBe(false);
  await api.addFarcasterUser(person(20));
  expect(
    (await ask('updateUser-db', { fid: 20, display_name: 'Sample' })).body.user.isAllowanceGiven,
  ).toBe(false);
});

test.each<[string, object | undefined, string]>([
  ['createUser-db', undefined, 'fid'],
  ['createUser-db?fid=0', undefined, 'fid'],
  ['createUser-db-wallet?fid=21', undefined, 'walletAddress'],
  [`createUser-db-wallet?fid=21&walletAddress=0x${'0'.repeat(40)}`, undefined, 'walletAddress'],
  ['createUser-db', { fid: 2.5 }, 'fid'],
  ['createUser-db', { fid: 21, pfp: 'javascript:alert(1)' }, 'pfp'],
  ['createUser-db', { fid: 21, username: 'a\0b' }, 'username'],
  ['updateUser-db', { fid: 21, displayName: 'Sample' }, 'displayName'],
])('%s with %j is a 400 that names %s', async (path, body, name) => {
  expect(await ask(path, body)).toMatchObject({
    status: 400,
    body: { error: expect.stringContaining(name) },
  });
  expect(await isKnown(21)).toBe(false);
});

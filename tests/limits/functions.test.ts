import { afterAll, beforeAll, expect, test } from 'vitest';
import { functionNames } from '#cli/build/functions.ts';
import { signUp } from '../support/affiliates.ts';
import { post } from '../platforms/helpers.ts';
import { type Bren, startBren } from '../support/index.ts';
import { MANNERS, postOversized } from './oversized.ts';

let bren: Bren;
beforeAll(async () => void (bren = await startBren()));
afterAll(() => bren.stop());

const TOO_LARGE = [413, 'The body is over 1 MB.'] as const;
const ROUTES = [
  ['api/user-event', ...TOO_LARGE],
  ['api/createUser-db', ...TOO_LARGE],
  ['api/slackWebhook', ...TOO_LARGE],
  ['auth/wallet/sign-in', ...TOO_LARGE],
  ['farcaster', ...TOO_LARGE],
  ['frames/tip', ...TOO_LARGE],
  ['proxy', ...TOO_LARGE],
  ['discord', ...TOO_LARGE],
  ['redeem', ...TOO_LARGE],
  ['slack', ...TOO_LARGE],
  ['telegram', ...TOO_LARGE],
  // These read no body.
  ['images/icon.png', 404, 'No such POST route.'],
  ['worker', 202, 'started'],
] as const;

const urlOf = (route: string) => `${bren.apiUrl}/functions/v1/${route}`;

test('every function is tried', () => {
  expect(new Set(ROUTES.map(([route]) => route.split('/')[0]))).toEqual(new Set(functionNames()));
});

test.each(ROUTES)('%s answers %i before a body over 1 MB ends', async (route, expected, words) => {
  const keys = {
    apikey: bren.secretKey,
    'x-api-key': 'sample',
    'x-telegram-bot-api-secret-token': bren.webhookSecret,
  };
  for (const manner of MANNERS) {
    const { status, body } = await postOversized(urlOf(route), 1_000_000, manner, keys);
    expect([status, JSON.stringify(body)]).toEqual([expected, expect.stringContaining(words)]);
  }
});

test.each([
  ['auth/wallet/sign-in', { message: 'x'.repeat(2001), signature: '0x' }, /message.*2,000/],
  ['auth/wallet/sign-in', { message: '', signature: `0x${'0'.repeat(40_000)}` }, /40,000/],
  ['api/createUser-db', { fid: 3, username: 'x'.repeat(65) }, /username/],
  ['api/createUser-db', { fid: 3, display_name: 'x'.repeat(129) }, /display_name.*128/],
  ['api/createUser-db', { fid: 3, pfp: `https://a.example/${'x'.repeat(2048)}` }, /pfp/],
])('%s names a field that is too long (%#)', async (route, fields, cause) => {
  const { status, body } = await post(urlOf(route), JSON.stringify(fields), {
    apikey: bren.secretKey,
  });
  expect([status, body.error.message ?? body.error]).toEqual([400, expect.stringMatching(cause)]);
});

test.each([
  ['organization', 120],
  ['reason', 2000],
])("an application's %s has at most %i characters", async (field, limit) => {
  const person = await signUp(bren.sql);
  const apply = (length: number) =>
    person.call('request_affiliate', {
      organization: 'a',
      reason: 'a',
      [field]: 'é'.repeat(length),
    });
  await expect(apply(limit + 1)).rejects.toMatchObject({ hint: `bad_${field}` });
  await expect(apply(limit)).resolves.toHaveProperty('id');
});

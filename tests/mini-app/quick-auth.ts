import { describe, expect, test } from 'vitest';
import { QuickAuth } from '#platforms/farcaster/local/stand-in/quick-auth.ts';
import { bren, community, DOMAIN, post, tokenOf } from './stack.ts';

const signIn = (token: string) => post('/app/session', {}, { authorization: `Bearer ${token}` });
const account = (token: string) =>
  fetch(`${bren.siteUrl}/app/account`, { headers: { authorization: `Bearer ${token}` } });

async function withHeader(header: object) {
  const encoded = Buffer.from(JSON.stringify(header)).toString('base64url');
  return (await tokenOf(5)).replace(/^[^.]*/, encoded);
}

describe('Quick Auth', () => {
  // First, because the function keeps the keys once it has them.
  test('keys that cannot be fetched are a 503', async () => {
    bren.farcaster.quickAuth.keysAreAway = true;
    const answer = await signIn(await tokenOf(5));
    bren.farcaster.quickAuth.keysAreAway = false;
    expect(answer).toMatchObject({ status: 503, body: { code: 'keys_unavailable' } });
  });

  test('signs in as the account’s member, under one random address', async () => {
    const { fid, username, addresses } = await community.listed('SPLITTERS');
    await signIn(await tokenOf(fid));
    const { body } = await signIn(await tokenOf(fid));
    expect(await (await account(body.accessToken)).json()).toMatchObject({
      name: username,
      allowance: { total: 300 },
      wallets: addresses,
    });
    expect(
      await bren.sql`select email from auth.users where email like '%@farcaster.invalid'`,
    ).toEqual([{ email: expect.stringMatching(/^[0-9a-f-]{36}@/) }]);
    expect((await account(await tokenOf(fid))).status).toBe(401);
  });

  test.each<[string, () => Promise<string> | string]>([
    ['nothing', () => ''],
    ['nonsense', () => 'a.b.c'],
    ['an expired token', () => tokenOf(5, { exp: 1 })],
    ['one that never expires', () => tokenOf(5, { exp: undefined })],
    ['another site’s', () => tokenOf(5, { aud: 'other.example' })],
    ['another issuer’s', () => tokenOf(5, { iss: 'https://other.example' })],
    ['one with no fid', () => tokenOf(5, { sub: 'five' })],
    ['one by another key', () => new QuickAuth(bren.farcaster.quickAuth.origin).token(5, DOMAIN)],
    ['an unknown key’s', () => withHeader({ alg: 'RS256', kid: 'other' })],
    ['an unsigned one', () => withHeader({ alg: 'none' })],
    ['a symmetric one', () => withHeader({ alg: 'HS256', kid: 'stand-in' })],
  ])('%s is a 401', async (_, make) => {
    expect(await signIn(await make())).toMatchObject({ status: 401, body: { code: 'bad_token' } });
  });
});

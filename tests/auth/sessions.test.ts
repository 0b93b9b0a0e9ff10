import { createClient, type SupabaseClient } from '@supabase/supabase-js';
import { decodeJwt } from 'jose';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { startBren, type Bren } from '../support/index.ts';
import { authOf, newWallet, ok, refusalOf } from './helpers.ts';

let bren: Bren;
let auth: ReturnType<typeof authOf>;
beforeAll(async () => {
  bren = await startBren();
  auth = authOf(bren);
});
afterAll(() => bren.stop());

const client = (headers = {}) =>
  createClient(bren.apiUrl, bren.publishableKey, {
    auth: { persistSession: false, autoRefreshToken: false },
    global: { headers },
  });
const tokenOf = async ({ auth }: SupabaseClient) =>
  (await auth.getSession()).data.session!.access_token;
const methodsOf = async (person: SupabaseClient) =>
  decodeJwt<{ amr: { method: string }[] }>(await tokenOf(person)).amr.map(({ method }) => method);

/** What a token opens: a function, a view, and the redeem function. */
async function reachOf(token: string) {
  const headers = { Authorization: `Bearer ${token}` };
  const redeemed = await fetch(`${bren.apiUrl}/functions/v1/redeem`, {
    method: 'POST',
    headers,
    body: JSON.stringify({ code: 'A'.repeat(16) }),
  });
  return {
    account: (await refusalOf(client(headers), 'my_account')) ?? 'open',
    seesMembers: (await client(headers).from('admin_members').select('id')).data!.length > 0,
    redeem: (await redeemed.json()).error.code,
  };
}
const ADMIN = { account: 'open', seesMembers: true, redeem: 'unknown_code' };
const NOBODY = { account: 'not_signed_in', seesMembers: false, redeem: 'not_signed_in' };

async function newAdmin(email: string) {
  await bren.sql`select bren.appoint_admin(${email})`;
  return auth.asEmail(email);
}

test('a password set on the first admin’s address before they come opens nothing', async () => {
  const credentials = { email: 'first@sample.example', password: 'sample-password' };
  const { email } = credentials;
  await bren.sql`select bren.appoint_admin(${email})`;
  const [stranger, owner] = [client(), client()];
  expect((await stranger.auth.signUp(credentials)).error).toBeNull();

  await owner.auth.signInWithOtp({ email });
  await owner.auth.verifyOtp({ email, token: bren.mailbox.latest(email)!.code!, type: 'email' });
  expect((await stranger.auth.signInWithPassword(credentials)).error).toBeNull();

  for (const _ of ['as issued', 'refreshed']) {
    expect([await methodsOf(owner), await methodsOf(stranger)]).toEqual([['otp'], ['password']]);
    expect(await reachOf(await tokenOf(owner))).toEqual(ADMIN);
    expect(await reachOf(await tokenOf(stranger))).toEqual(NOBODY);
    for (const one of [owner, stranger]) expect((await one.auth.refreshSession()).error).toBeNull();
  }

  // A second factor goes in front of the password.
  const { session_id } = decodeJwt<{ session_id: string }>(await tokenOf(stranger));
  await bren.sql`insert into auth.mfa_amr_claims (session_id, authentication_method) values (${session_id}, 'totp')`;
  await stranger.auth.refreshSession();
  expect(await methodsOf(stranger)).toEqual(['totp', 'password']);
  expect(await reachOf(await tokenOf(stranger))).toEqual(NOBODY);
});

test('Auth’s hook refuses a password’s token, also at a refresh, and changes no other', async () => {
  const hook = async (authentication_method: string, method: string) => {
    const event = { authentication_method, claims: { sub: 'sample', amr: [{ method }] } };
    return (await bren.sql`select bren.refuse_password_token(${bren.sql.json(event)}) as it`)[0]!
      .it;
  };
  expect(await hook('password', 'password')).toMatchObject({ error: { http_code: 403 } });
  expect(await hook('token_refresh', 'password')).toMatchObject({ error: { http_code: 403 } });
  expect(await hook('token_refresh', 'otp')).toEqual({
    claims: { sub: 'sample', amr: [{ method: 'otp' }] },
  });
});

test('one function asks Auth who is calling, so that no rule can skip its checks', async () => {
  const asks = String.raw`auth\.(uid|jwt|email)\(|current_setting\('request\.`;
  const askers = await bren.sql`
    select proname::text as name from pg_proc
    where pronamespace::regnamespace::text in ('bren', 'public') and pg_get_functiondef(oid) ~ ${asks} and prokind = 'f'
    union all select policyname from pg_policies where concat(qual, with_check) ~ ${asks}
    union all select viewname from pg_views where schemaname in ('bren', 'public') and definition ~ ${asks}`;
  expect(askers).toEqual([{ name: 'current_user_id' }]);
});

test('a copied token stops at signing out, and the other devices go on', async () => {
  const laptop = await newAdmin('second@sample.example');
  const phone = await auth.asEmail('second@sample.example');
  const copy = await tokenOf(laptop);
  expect(await reachOf(copy)).toEqual(ADMIN);

  await laptop.auth.signOut({ scope: 'local' });
  expect(await reachOf(copy)).toEqual(NOBODY);
  expect(await reachOf(await tokenOf(phone))).toEqual(ADMIN);
});

test('a thief’s wallet cannot shut a blocked owner out, and an admin removes it', async () => {
  const admin = await newAdmin('fourth@sample.example');
  const [owner, wallet] = [await auth.asEmail('evicted@sample.example'), newWallet()];
  await auth.linkWallet(owner, wallet);
  const thief = await auth.asWallet(wallet);
  const member_id = (await ok(owner, 'my_account')).memberId;
  const [byEmail, byWallet] = (await ok(admin, 'member_sign_ins', { member_id })).map(
    ({ id }: { id: number }) => ({ identity_id: id }),
  );
  await ok(admin, 'set_blocked', { member_id, blocked: true });
  expect(await refusalOf(thief, 'unlink_account', byEmail)).toBe('blocked');

  await ok(admin, 'remove_sign_in', byWallet);
  expect((await ok(thief, 'my_account')).memberId).not.toBe(member_id);
  expect(await refusalOf(admin, 'remove_sign_in', byEmail)).toBe('only_sign_in');
  expect((await ok(owner, 'my_account')).memberId).toBe(member_id);
});

test('an admin ends every session of a member, for good', async () => {
  const admin = await newAdmin('third@sample.example');
  const [byEmail, wallet] = [await auth.asEmail('robbed@sample.example'), newWallet()];
  await auth.linkWallet(byEmail, wallet);
  const byWallet = await auth.asWallet(wallet);
  const member = { member_id: (await ok(byEmail, 'my_account')).memberId };
  expect(await refusalOf(byWallet, 'sign_out_member', member)).toBe('not_admin');

  await ok(admin, 'sign_out_member', member);
  for (const stolen of [byEmail, byWallet]) {
    expect(await refusalOf(stolen, 'my_account')).toBe('not_signed_in');
    expect((await stolen.auth.refreshSession()).error).not.toBeNull();
  }
  expect(await bren.sql`select from bren.admin_log where action = 'sign_out_member'`).toHaveLength(
    1,
  );
  await auth.asEmail('robbed@sample.example');
});

test('a flood of wallets is rationed, and keeps out neither a member nor another network', async () => {
  const regular = newWallet();
  await auth.asWallet(regular);
  const rows = async () => (await bren.sql`select from bren.wallet_challenges`).length;
  const before = await rows();
  const messages = await Promise.all(Array.from({ length: 5 }, () => auth.signed(newWallet())));
  expect(await rows()).toBe(before);

  const send = async (visitor: string, signed: object) => {
    const response = await fetch(`${bren.apiUrl}/functions/v1/auth/wallet/sign-in`, {
      method: 'POST',
      headers: { 'x-bren-visitor': visitor },
      body: JSON.stringify(signed),
    });
    await response.text();
    return response.status;
  };
  await bren.sql`
    select bren.ration_wallet_signatures('0x' || n, '127.0.0.1', '192.0.2.1') from generate_series(1, 57) as n`;
  const statuses = [];
  for (const signed of messages) statuses.push(await send('192.0.2.1', signed));
  expect(statuses).toEqual([200, 200, 200, 429, 429]);
  expect(await rows()).toBe(before + 3);
  expect(await send('192.0.2.1', await auth.signed(regular))).toBe(200);
  expect(await send('192.0.2.2', messages.at(-1)!)).toBe(200);
});

test('a nonce cannot be dated ahead', async () => {
  const edit = (text: string) => text.replace(/^Nonce: 00/m, 'Nonce: 01');
  expect((await auth.post('sign-in', await auth.signed(newWallet(), { edit }))).code).toBe(
    'unknown_nonce',
  );
});

test('made-up visitors and addresses add no rows past the caller’s limit', async () => {
  const rows = async () => (await bren.sql`select from bren.rate_limits`).length;
  const before = await rows();
  await bren.sql`
    select bren.count_network_try('', '192.0.2.9', '10.0.0.0'::inet + n, 20), bren.count_sign_in_try(n || '@sample.example')
    from generate_series(1, 1200) as n`;
  expect(await rows()).toBe(before + 1001);
});

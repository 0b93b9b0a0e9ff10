import { randomUUID } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { signUp } from '../support/affiliates.ts';
import { person } from '../support/ledger.ts';
import { freshDashboard, newAdmin, outcomeOf, raceBehind } from './helpers.ts';

const [ann, bob] = [person(1), person(2)];
const WALLET = '0xAbCdEf0123456789aBcDeF0123456789abcdef01';

describe('set_tier', () => {
  test('lists an account before it is seen, and clearing leaves what it earned', async () => {
    const { admin, sql, tip, balance, acts } = await freshDashboard();
    const list = (tier: string | null) =>
      admin.call('set_tier', { platform: 'farcaster', external_id: '1', tier });
    const total = async () => (await balance(ann, 'farcaster')).allowance.total;

    await list('SPLITTERS');
    await list('splitters');
    expect(await tip(ann, 300, bob, { platform: 'farcaster' })).toMatchObject({ kind: 'tipped' });
    await list('ALLIES');
    expect(await total()).toBe(500);
    await sql`
      insert into bren.tier_grants (identity_id, source, tier)
      select identity_id, 'follow', 'FOLLOWER' from bren.tier_grants`;
    await list(null);
    expect(await total()).toBe(20);
    expect((await acts()).map(({ details }) => details.tier)).toEqual([
      'SPLITTERS',
      'ALLIES',
      null,
    ]);
  });

  test('takes each id in any letter case, and refuses one of the wrong form', async () => {
    const { admin, sql } = await freshDashboard();
    const cases = [
      ['wallet', WALLET, 'ALLIES', 'done'],
      ['wallet', WALLET.toLowerCase(), 'WHITELISTED', 'done'],
      ['slack', ' t1:u1 ', 'ALLIES', 'done'],
      ['email', 'Sam@Sample.example', 'ALLIES', 'done'],
      ['telegram', '99', null, 'done'],
      ['telegram', '@ann', 'ALLIES', 'bad_external_id'],
      ['telegram', '-100123', 'ALLIES', 'bad_external_id'],
      ['farcaster', '007', 'ALLIES', 'bad_external_id'],
      ['slack', 'U1', 'ALLIES', 'bad_external_id'],
      ['wallet', '0x123', 'ALLIES', 'bad_external_id'],
      ['wallet', null, 'ALLIES', 'bad_external_id'],
      ['irc', '1', 'ALLIES', 'bad_platform'],
      [null, '1', 'ALLIES', 'bad_platform'],
      ['telegram', '1', 'GOLD', 'bad_tier'],
      ['telegram', '1', 'TELEGRAM', 'bad_tier'],
    ];
    for (const [platform, external_id, tier, expected] of cases) {
      const outcome = await outcomeOf(admin.call('set_tier', { platform, external_id, tier }));
      expect([platform, external_id, tier, outcome]).toEqual([
        platform,
        external_id,
        tier,
        expected,
      ]);
    }
    expect(
      await sql`
        select external_id, tier from bren.identities left join bren.tier_grants on identity_id = id
        where external_id <> ${admin.email} order by id`.values(),
    ).toEqual([
      [WALLET.toLowerCase(), 'WHITELISTED'],
      ['T1:U1', 'ALLIES'],
      ['sam@sample.example', 'ALLIES'],
    ]);
  });
});

test('a block stops giving and receiving, and follows a member who was linked meanwhile', async () => {
  const { admin, tip, see, memberId, merge, points } = await freshDashboard();
  await tip(bob, 10, ann);
  await see(person(3));
  const absorbed = await memberId(person(3));
  await merge(absorbed, await memberId(ann));

  await admin.call('set_blocked', { member_id: absorbed, blocked: true });
  expect(await tip(ann, 1, bob)).toMatchObject({ code: 'sender_blocked' });
  expect(await tip(bob, 1, ann)).toMatchObject({ code: 'recipient_blocked' });
  expect(await points(ann)).toBe(10);
  await admin.call('set_blocked', { member_id: absorbed, blocked: false });
  expect(await tip(ann, 1, bob)).toMatchObject({ kind: 'tipped' });
  expect(await outcomeOf(admin.call('set_blocked', { member_id: 999, blocked: true }))).toBe(
    'unknown_member',
  );
});

test('a bonus sent many times at once counts once, and can be corrected but not overdrawn', async () => {
  const { admin, sql, tip, memberId, points, acts } = await freshDashboard();
  await tip(bob, 10, ann);
  const form = {
    member_id: await memberId(ann),
    amount: 40,
    reason: 'Talk',
    request_id: randomUUID(),
  };
  const send = (changes = {}) => outcomeOf(admin.call('give_bonus', { ...form, ...changes }));

  const lock = 'select from bren.members for no key update';
  expect(await raceBehind(sql, lock, [send, send, send])).toEqual(['done', 'done', 'done']);
  expect(await points(ann)).toBe(50);
  expect(await acts()).toHaveLength(1);

  expect(await send({ amount: 41 })).toBe('request_reused');
  const request_id = randomUUID();
  expect(await send({ request_id, amount: 0 })).toBe('bad_amount');
  expect(await send({ request_id, amount: -2147483648 })).toBe('bad_amount');
  expect(await send({ request_id, reason: ' \n' })).toBe('bad_reason');
  expect(await send({ request_id, amount: -41 })).toBe('more_than_awarded');
  expect(await send({ request_id, amount: -40 })).toBe('done');
  expect(await points(ann)).toBe(10);
});

describe('roles', () => {
  const setAdmin = (by: Awaited<ReturnType<typeof signUp>>, member_id: string, granted: boolean) =>
    outcomeOf(by.call('set_role', { member_id, role: 'admin', granted }));

  test('the last admin who can sign in stays', async () => {
    const { admin, sql, see, memberId } = await freshDashboard();
    await see(ann);
    expect(await setAdmin(admin, await memberId(ann), true)).toBe('cannot_sign_in');
    expect(await setAdmin(admin, await admin.memberId(), false)).toBe('last_admin');

    const successor = await signUp(sql);
    expect(await setAdmin(admin, (await successor.call('my_account')).memberId, true)).toBe('done');
    expect(await setAdmin(admin, await admin.memberId(), false)).toBe('done');
    expect(await setAdmin(admin, await admin.memberId(), true)).toBe('not_admin');
  });

  test.each([
    ['each other', 1, 'not_admin'],
    ['themselves', 0, 'last_admin'],
  ])('of two admins who remove %s at once, one remains', async (_, shift, refusal) => {
    const { admin, sql } = await freshDashboard();
    const admins = [admin, await newAdmin(sql, 'second@sample.example')];
    const ids = await Promise.all(admins.map((one) => one.memberId()));
    const outcomes = await raceBehind(
      sql,
      'select from bren.sign_in_roles for update',
      admins.map((one, at) => () => setAdmin(one, ids[(at + shift) % 2]!, false)),
    );
    expect(outcomes.sort()).toEqual(['done', refusal]);
    expect(await sql`select from bren.roles`).toHaveLength(1);
  });
});

test('search finds names, ids, addresses and emails, and takes every character as text', async () => {
  const { admin, see, memberId } = await freshDashboard();
  const names = ['100% Sure', 'snake_case', 'Doe, Jane (ops)', 'a*b', 'back\\slash', 'Émile'];
  for (const [at, name] of names.entries()) await see({ id: `77${at}`, handle: null, name });
  await see(person(5, 'zed'));
  await admin.call('set_tier', { platform: 'wallet', external_id: WALLET, tier: 'ALLIES' });
  const find = async (
    words: string | null,
    state: string | null = null,
    tier: string | null = null,
  ) =>
    (await admin.query('select name from search_members($1, $2, $3)', [words, state, tier])).map(
      ({ name }) => name,
    );
  const { name: adminName } = await admin.call('my_account');

  for (const [at, words] of ['%', '_', 'e, jane (', '*', '\\', 'éMILE'].entries()) {
    expect(await find(words)).toEqual([names[at]]);
  }
  for (const words of ['@ZE', 'sample 5', 'telegram:5', `#${await memberId(person(5))}`]) {
    expect(await find(words)).toEqual(['zed']);
  }
  expect(await find('773')).toEqual(['a*b']);
  expect(await find(WALLET)).toEqual(['0xabcd…ef01']);
  expect(await find(null, null, 'ALLIES')).toEqual(['0xabcd…ef01']);
  expect(await find('ADMIN@sample')).toEqual([adminName]);
  expect(await find(adminName)).toEqual([adminName]);
  expect(await find(null, 'admin')).toEqual([adminName]);
  expect(await find('zed', 'blocked')).toEqual([]);
});

import { expect, test } from 'vitest';
import { outcomeOf } from '../admin/helpers.ts';
import { type Person, signUp } from '../support/affiliates.ts';
import { randomAddress } from '../support/addresses.ts';
import { freshLedger } from '../support/ledger.ts';

const approve = (who: Person, code: string) =>
  outcomeOf(who.call('approve_link_request', { code }));
const areOne = async (one: Person, other: Person) =>
  (await one.memberId()) === (await other.memberId());

/** `inApp` has opened the Mini App as fid 3, and `onSite` signs in by email. */
async function scene() {
  const { sql } = await freshLedger();
  const [row] = await sql`select bren.sign_in_address('farcaster', '3') as email`;
  const [inApp, onSite] = [await signUp(sql, row!.email), await signUp(sql)];
  await inApp.call('my_account');

  async function cast(): Promise<string> {
    await onSite.call('start_farcaster_link');
    const { code } = await onSite.call('my_farcaster_link');
    await sql`select bren.answer_farcaster_link(bren.ensure_identity('farcaster', '3'), ${code})`;
    return code;
  }
  const confirm = () => onSite.call('confirm_farcaster_link', { fid: '3' });
  async function ask(): Promise<string> {
    const code = await cast();
    expect(await confirm()).toBe(false);
    return code;
  }
  return { sql, inApp, onSite, cast, confirm, ask };
}

test('someone who opened the Mini App first links by agreeing there, once', async () => {
  const { inApp, onSite, ask } = await scene();
  const code = await ask();
  expect(await inApp.call('my_link_request')).toEqual({
    code,
    platform: 'email',
    address: onSite.email,
    member: expect.objectContaining({
      accounts: [{ platform: 'email', handle: null, name: onSite.email }],
    }),
  });
  expect([await approve(inApp, code), await approve(inApp, code)]).toEqual([
    'done',
    'no_link_request',
  ]);
  expect(await areOne(inApp, onSite)).toBe(true);
  expect(await onSite.call('my_farcaster_link')).toBeNull();
});

test('neither side links alone, and a request ends when declined, replaced or expired', async () => {
  const { sql, inApp, onSite, cast, confirm, ask } = await scene();
  const stranger = await signUp(sql);

  const code = await cast();
  expect(await inApp.call('my_link_request')).toBeNull();
  expect(await approve(inApp, code)).toBe('no_link_request');

  expect([await confirm(), await confirm()]).toEqual([false, false]);
  for (const other of [onSite, stranger]) {
    expect(await other.call('my_link_request')).toBeNull();
    expect(await approve(other, code)).toBe('no_link_request');
    await other.call('decline_link_request', { code });
  }
  expect(await inApp.call('my_link_request')).toMatchObject({ code });
  await inApp.call('decline_link_request', { code });
  expect([await approve(inApp, code), await outcomeOf(confirm())]).toEqual([
    'no_link_request',
    'not_claimed',
  ]);

  const replaced = await ask();
  const unconfirmed = await cast();
  expect(await approve(inApp, replaced)).toBe('no_link_request');
  expect(await approve(inApp, unconfirmed)).toBe('no_link_request');

  const expired = await ask();
  await sql`update bren.farcaster_link_codes set expires_at = bren.now()`;
  expect(await approve(inApp, expired)).toBe('no_link_request');
  expect(await areOne(inApp, onSite)).toBe(false);
});

test('no bot’s link opens a Mini App member, and no cast opens one who is blocked or has a wallet', async () => {
  const { sql, inApp, onSite, confirm, ask } = await scene();
  await inApp.link('telegram', '7');
  const [link] =
    await sql`select bren.issue_link_token((bren.ensure_identity('telegram', '7')).id) as token`;
  await expect(onSite.call('link_account', link)).rejects.toMatchObject({
    hint: 'has_sign_in',
    message: expect.stringContaining('link Farcaster'),
  });

  const code = await ask();
  const bothSides = async () => [await outcomeOf(confirm()), await approve(inApp, code)];
  await sql`update bren.members set blocked = true where id = ${await onSite.memberId()}`;
  expect(await bothSides()).toEqual(['blocked', 'blocked']);
  await sql`update bren.members set blocked = false`;
  await inApp.link('wallet', randomAddress());
  expect(await bothSides()).toEqual(['has_sign_in', 'has_sign_in']);
  expect(await areOne(inApp, onSite)).toBe(false);
});

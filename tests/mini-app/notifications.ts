import { describe, expect, test } from 'vitest';
import { mayNotify } from '#platforms/farcaster/mini-app/setup.ts';
import { newAppKey } from '#platforms/farcaster/local/stand-in/keyring.ts';
import { signJfs } from '#platforms/farcaster/local/stand-in/signing.ts';
import { person } from '../support/ledger.ts';
import { bren, community, DOMAIN, ledger, post, tokenOf } from './stack.ts';

const deliver = async (signed: object) => (await post('/f/mini-app/webhook', signed)).status;
const bodies = (fid: number) => bren.farcaster.notifications.inbox(fid).map(({ body }) => body);
let nextId = 7000;

async function tokensOf(fid: number): Promise<string[]> {
  const [row] = await bren.sql`select bren.notification_targets(${String(fid)}) as targets`;
  return row!.targets.flatMap(({ tokens }: { tokens: string[] }) => tokens).toSorted();
}

/** Has notifications on, and a linked Telegram account to be tipped at. */
async function subscriber() {
  const { fid } = community.stranger();
  const enabled = bren.farcaster.notifications.enable(fid, DOMAIN, 'miniapp_added');
  expect(await deliver(enabled.signed)).toBe(200);
  const telegram = person(nextId++);
  await ledger.see(telegram);
  await bren.sql`
    select bren.lock_membership(),
      bren.merge_members(${await ledger.memberId(telegram)}, (bren.ensure_identity('farcaster', ${String(fid)})).member_id)`;
  return {
    fid,
    ...enabled,
    tip: (amount: number) => ledger.tip(person(nextId++), amount, telegram),
  };
}

/** Runs the job, waits for the worker, and gives the number that were queued. */
async function notify() {
  const [row] = await bren.sql`select bren.run_job('notify_of_tips')::int as queued`;
  const unsent = () =>
    bren.sql`select * from bren.outbox where service = 'mini_app' and status <> 'sent'`;
  await expect.poll(unsent).toEqual([]);
  return row!.queued;
}

async function pass(minutes: number) {
  await ledger.passMinutes(minutes);
  bren.farcaster.notifications.aheadMs += minutes * 60_000;
}

test('a subscriber hears of a link to their member', async () => {
  const { fid } = await subscriber();
  const other = person(nextId++, 'joined_one');
  await ledger.see(other);
  await bren.sql`
    select bren.lock_membership(), bren.call_worker(),
      bren.link_members(${await ledger.memberId(other)}, (bren.ensure_identity('farcaster', ${String(fid)})).member_id, 'wallet')`;
  await notify();
  expect(bodies(fid)).toEqual([expect.stringContaining('now linked to Telegram joined_one')]);
});

describe('the webhook', () => {
  test('takes only an event signed by an active key', async () => {
    const { fid } = community.stranger();
    const { signed, notificationDetails } = bren.farcaster.notifications.enable(fid, DOMAIN);
    const event = { event: 'notifications_enabled', notificationDetails };
    expect(await deliver(signJfs(newAppKey(), fid, event))).toBe(401);
    expect(await deliver({ ...signed, payload: 'e30' })).toBe(401);
    expect(await deliver(event)).toBe(400);
    expect(await tokensOf(fid)).toEqual([]);
  });

  test('a replay revives no token, and the open app mends a late goodbye', async () => {
    const { fid, signed: first } = await subscriber();
    const goodbye = bren.farcaster.notifications.disable(fid);
    await deliver(goodbye);
    await deliver(first);
    expect(await tokensOf(fid)).toEqual([]);

    const { signed, notificationDetails } = bren.farcaster.notifications.enable(fid, DOMAIN);
    await deliver(signed);
    await deliver(first);
    await deliver(signJfs(bren.farcaster.keyring.add(fid), fid, { event: 'miniapp_removed' }));
    expect(await tokensOf(fid)).toEqual([notificationDetails.token]);

    await deliver(goodbye);
    expect(await tokensOf(fid)).toEqual([]);
    const authorization = `Bearer ${await tokenOf(fid)}`;
    await post('/f/mini-app/notifications', notificationDetails, { authorization });
    expect(await tokensOf(fid)).toEqual([notificationDetails.token]);
  });

  test('keeps no token for a host that is not listed', async () => {
    const { fid } = community.stranger();
    const notificationDetails = { url: 'https://other.example/notify', token: 'sample' };
    const key = bren.farcaster.keyring.usualKey(fid);
    expect(await deliver(signJfs(key, fid, { event: 'frame_added', notificationDetails }))).toBe(
      200,
    );
    expect(await tokensOf(fid)).toEqual([]);
  });

  test.each([
    ['https://client.example/v1/notify', true],
    ['http://client.example/', false],
    ['https://client.example:8443/', false],
    ['https://client.example.other.example/', false],
    ['https://client.example@other.example/', false],
    ['blob:https://client.example/1', false],
    ['client.example', false],
  ])('with client.example listed, %s may be called: %s', (url, isAllowed) => {
    const setup = { accountAssociation: null, notificationHosts: ['client.example'] };
    expect(mayNotify({}, setup, url)).toBe(isAllowed);
  });
});

describe('a notification', () => {
  test('tells once of tips on another platform, summed, and never of a voided one', async () => {
    const { fid, tip } = await subscriber();
    await tip(5);
    expect([await notify(), await notify()]).toEqual([1, 0]);
    expect(bren.farcaster.notifications.inbox(fid)).toMatchObject([
      { title: 'You got 5 $bren', targetUrl: `${bren.siteUrl}/app` },
    ]);

    await pass(1);
    for (const amount of [1, 2, 40]) await tip(amount);
    await ledger.voidTip((await bren.sql`select max(id) as id from bren.tips`)[0]!.id);
    await notify();
    expect(bodies(fid)[1]).toMatch(/ and 1 other tipped you 3 \$bren\.$/);
    await pass(25 * 60);
    expect([await notify(), await notify(), await notify()]).toEqual([0, 0, 0]);
  });

  test('is held back after 100 in a day, and its news is not lost', async () => {
    const { fid, tip } = await subscriber();
    await bren.sql`
      insert into bren.tip_news (identity_id, entry_id, tip_id, told_at)
      select id, -n, -n, bren.now() - n * interval '1 minute' from bren.identities, generate_series(1, 100) as n
      where platform = 'farcaster' and external_id = ${String(fid)}`;
    await tip(9);
    expect(await notify()).toBe(0);
    await pass(23 * 60);
    await notify();
    expect(bodies(fid)).toEqual([expect.stringContaining('tipped you 9 $bren')]);
  });

  test('drops a token that the client no longer knows', async () => {
    const { fid, tip } = await subscriber();
    bren.farcaster.notifications.disable(fid);
    await tip(5);
    expect(await notify()).toBe(1);
    expect([bodies(fid), await tokensOf(fid)]).toEqual([[], []]);
    await tip(5);
    expect(await notify()).toBe(0);
  });
});

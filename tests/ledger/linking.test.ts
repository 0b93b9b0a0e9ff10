import { expect, test } from 'vitest';
import { setClock } from '../support/index.ts';
import { expectCleanAudit, freshLedger, person } from '../support/ledger.ts';

const [phone, laptop, friend, stranger] = [person(1), person(2), person(3), person(4)];

async function linkableLedger() {
  const ledger = await freshLedger();
  await setClock(ledger.sql, '2027-01-05T20:00Z');
  return {
    ...ledger,
    link: async (one: typeof phone, other: typeof phone) =>
      ledger.sql`select bren.merge_members(${await ledger.memberId(one)}, ${await ledger.memberId(other)})`,
    unlink: (who: typeof phone) =>
      ledger.sql`select bren.detach_identity(id) from bren.identities where external_id = ${who.id}`,
  };
}

test('linked accounts share points and one allowance, and cannot tip each other', async () => {
  const ledger = await linkableLedger();
  await ledger.tip(phone, 100, friend);
  await ledger.tip(laptop, 150, friend);
  await ledger.tip(friend, 7, [phone, laptop]);
  await ledger.link(phone, laptop);
  await ledger.link(laptop, phone);

  expect(await ledger.balance(phone)).toMatchObject({
    points: 14,
    allowance: { total: 500, remaining: 250 },
  });
  expect(await ledger.balance(laptop)).toEqual(await ledger.balance(phone));
  expect(await ledger.tip(phone, 1, laptop)).toMatchObject({ code: 'self_tip' });
  expect(await ledger.undo(phone)).toMatchObject({ points: 150, allowance: { remaining: 400 } });
});

test('unlinking gives no fresh allowance, whoever the account is linked to next', async () => {
  const ledger = await linkableLedger();
  await ledger.see(phone);
  await ledger.see(laptop);
  await ledger.link(phone, laptop);
  await ledger.tip(phone, 400, friend);

  await ledger.unlink(laptop);
  expect(await ledger.tip(laptop, 1, friend)).toMatchObject({ code: 'no_allowance' });
  await ledger.see(stranger, { platform: 'farcaster' });
  await ledger.link(laptop, stranger);
  await ledger.unlink(laptop);
  await ledger.link(laptop, stranger);
  expect(await ledger.remaining(laptop)).toBe(0);

  await setClock(ledger.sql, '2027-01-11T08:00Z');
  expect(await ledger.remaining(laptop)).toBe(500);
});

test('an unlinked account waits for the end of whichever period is in force', async () => {
  const ledger = await linkableLedger();
  const use = (period: string) => ledger.sql`update bren.settings set tipping_period = ${period}`;
  await use('day');
  await ledger.see(laptop);
  await ledger.tip(phone, 400, friend);
  await ledger.link(phone, laptop);
  await ledger.unlink(laptop);

  await setClock(ledger.sql, '2027-01-06T20:00Z');
  await use('week');
  expect([await ledger.remaining(phone), await ledger.remaining(laptop)]).toEqual([100, 0]);
  await use('day');
  expect([await ledger.remaining(phone), await ledger.remaining(laptop)]).toEqual([500, 500]);
});

test('linking back counts the spending once', async () => {
  const ledger = await linkableLedger();
  await ledger.tip(phone, 100, friend);
  await ledger.see(stranger, { platform: 'farcaster' });
  await ledger.link(phone, stranger);
  await ledger.unlink(phone);
  await ledger.link(phone, stranger);
  expect(await ledger.remaining(phone)).toBe(400);
});

test('the audit accepts what each spent before a link that follows at once', async () => {
  const ledger = await freshLedger();
  const [one, survivor] = [person(11), person(12)];
  await ledger.tip(one, 400, person(13));
  await ledger.tip(survivor, 500, person(13));
  await ledger.sql`select bren.merge_members(${await ledger.memberId(one)}, ${await ledger.memberId(survivor)})`;
  expect(await ledger.remaining(one)).toBe(0);
  await expectCleanAudit(ledger.sql);
});

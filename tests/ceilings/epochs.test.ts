import { expect, test } from 'vitest';
import type { ClaimsState } from '#shared/claims/state.ts';
import { outcomeOf } from '../admin/helpers.ts';
import { freshClaims } from '../claims/helpers.ts';
import { randomAddress } from '../support/addresses.ts';
import { person } from '../support/ledger.ts';

const DAY = 24 * 60;

test('epochs add no more than the ceiling in 7 days, by points, rate or grants', async () => {
  const { sql, admin, earn, link, grant, publish, passMinutes } = await freshClaims();
  const obstacle = async () => (await admin.call('claims_overview')).obstacle;
  await sql`select bren.set_ceiling('epochs', 100)`;
  const wallet = await link(person(1));
  await earn(person(1), 60);
  await publish();

  await earn(person(1), 40);
  await admin.call('set_claim_rate', { rate: '2' });
  expect(await obstacle()).toContain('over the ceiling');
  expect(await outcomeOf(publish())).toBe('over_ceiling');
  await admin.call('set_claim_rate', { rate: '1' });
  expect(await obstacle()).toBeNull();
  await passMinutes(3 * DAY);
  await publish();
  await sql`select bren.settle_epoch(2, 'revoked', null)`;

  await grant(wallet, 60);
  await passMinutes(4 * DAY - 60);
  expect(await outcomeOf(publish())).toBe('over_ceiling');
  await passMinutes(60);
  expect(await publish()).toEqual({ [wallet]: 160 });
});

test('a pause or a lowered ceiling holds a root until it is signed, and no longer', async () => {
  const { sql, admin, database, grant, preview, start, build } = await freshClaims();
  const lease = crypto.randomUUID();
  const offered = async () => (await database.call<ClaimsState>('take_claims_turn', lease)).epoch;
  const sign = () => outcomeOf(database.call('record_root_attempt', 1, { hash: '0x01' }));
  await grant(randomAddress(), 50);
  const shown = await preview();
  await admin.call('pause');
  expect(await outcomeOf(start(shown))).toBe('paused');
  await sql`select bren.end_pause()`;
  await start(shown);
  await build();

  await admin.call('pause');
  expect([await offered(), await sign()]).toEqual([null, 'paused']);
  await sql`select bren.end_pause(), bren.set_ceiling('epochs', 49)`;
  expect([await offered(), await sign()]).toEqual([null, 'over_ceiling']);
  expect((await admin.call('claims_overview')).obstacle).toContain('over the ceiling');
  await sql`select bren.set_ceiling('epochs', 50)`;
  expect(await sign()).toBe('done');
  await admin.call('pause');
  expect(await offered()).toMatchObject({ number: 1 });
});

test('abandoning frees only the room of what was never signed', async () => {
  const { sql, admin, database, grant, preview, start, build, finish, publish } =
    await freshClaims();
  const abandon = (epoch: number) => outcomeOf(admin.call('abandon_epoch', { epoch }));
  await sql`select bren.set_ceiling('epochs', 100)`;
  await grant(randomAddress(), 100);
  await start(await preview());
  await build();
  expect(await abandon(1)).toBe('done');
  await start(await preview());
  await build();
  await database.call('record_root_attempt', 2, { hash: '0x01' });
  expect(await abandon(2)).toBe('epoch_signed');
  await finish();
  await grant(randomAddress(), 1);
  expect(await outcomeOf(publish())).toBe('over_ceiling');
});

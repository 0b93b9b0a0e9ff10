import { expect, test } from 'vitest';
import { setClock } from '../support/index.ts';
import { freshLedger } from '../support/ledger.ts';

test('a rate limit counts each network apart for ten minutes, and then forgets it', async () => {
  const { sql } = await freshLedger();
  const waitOf = async (visitor: string) =>
    (await sql`select bren.count_network_try('', '192.0.2.9', ${visitor}, 20, 23) as wait`)[0]!
      .wait;
  await setClock(sql, '2027-01-05T20:00Z');
  const waits = await Promise.all(Array.from({ length: 25 }, (_, at) => waitOf(`2001:db8::${at}`)));
  expect(waits.filter((wait) => wait > 0 && wait <= 601)).toHaveLength(5);

  // Naming ever new visitors ends at the caller's own limit.
  for (const host of [1, 2, 3]) expect(await waitOf(`192.0.2.${host}`)).toBeNull();
  expect(await waitOf('192.0.2.4')).toBeGreaterThan(0);

  await setClock(sql, '2027-01-05T20:15Z');
  expect(await waitOf('2001:db8::1')).toBeNull();
  await setClock(sql, '2027-01-06T20:00Z');
  await sql`select bren.run_job('forget_wrong_guesses')`;
  expect(await sql`select from bren.rate_limits`).toHaveLength(0);
});

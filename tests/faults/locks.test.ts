// A race can be won by luck. Here the second writer always begins before the first commits.
import { expect, test } from 'vitest';
import { freshBudget, redeem } from '../support/affiliates.ts';
import { freshLedger, ledgerOn, person } from '../support/ledger.ts';
import { overlap, type Write } from '../support/overlap.ts';

test('a tip waits for an uncommitted one of its sender, and cannot spend the same points', async () => {
  const { sql, tip } = await freshLedger();
  const [ana, bo, cy] = [person(1), person(2), person(3)];
  await tip(ana, 1, bo);
  await tip(ana, 1, cy);

  const second = await overlap(
    sql,
    (open) => ledgerOn(open).tip(ana, 400, bo),
    () => tip(ana, 400, cy),
  );
  expect(second).toMatchObject({ code: 'over_allowance' });
});

test('a redemption waits for an uncommitted one, and cannot spend the same code', async () => {
  const { sql, ana } = await freshBudget();
  const { code } = (await ana.createEvent([10, 10])).codes[0]!;
  const spend: Write = (on) => redeem(on, code);
  expect(await overlap(sql, spend, spend)).toEqual({ refusal: 'used' });
});

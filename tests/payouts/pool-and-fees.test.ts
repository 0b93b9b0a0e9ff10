import { parseGwei } from 'viem';
import { beforeEach, expect, test } from 'vitest';
import { sharedRig } from './rig.ts';

const rig = sharedRig();
const mine = () => rig.anvil.mine({ blocks: 1 });

beforeEach(async () => {
  await rig.setBaseFee('1');
  await rig.anvil.setAutomine(false);
});

test('a dropped transaction is sent again as it was, which frees those behind it', async () => {
  const first = await rig.queue();
  const { hash } = await rig.untilSent(first);
  const second = await rig.queue();
  await rig.untilSent(second);
  await rig.anvil.dropTransaction({ hash });
  await mine();
  expect(await rig.chain.balanceOf(first.to)).toBe(0n);

  await rig.later(4);
  await expect.poll(() => mine().then(() => rig.chain.balanceOf(second.to))).toBe(second.amount);
  await rig.expectPaid(first, second);
  expect(await rig.attempts(first)).toHaveLength(1);
});

test('when fees rise, a dearer transaction takes the same nonce', async () => {
  const owed = await rig.queue();
  const cheap = await rig.untilSent(owed);
  await rig.setBaseFee('30');
  await rig.later(31);
  const dear = await rig.untilSent(owed, 2);
  await mine();

  await rig.expectPaid(owed);
  expect(dear.nonce).toBe(cheap.nonce);
  expect((await rig.payout(owed)).transaction_hash).toBe(dear.hash);
});

test('a replacement refused as underpriced is raised again, and the oldest may still be the one mined', async () => {
  const owed = await rig.queue();
  const oldest = await rig.untilSent(owed);
  rig.proxy.meddle = async (call, forward) =>
    call.method === 'eth_sendRawTransaction'
      ? { error: { code: -32000, message: 'replacement transaction underpriced' } }
      : forward();
  await rig.setBaseFee('5');
  await rig.later(31);
  const second = await rig.untilSent(owed, 2);
  await rig.later(31);
  const third = await rig.untilSent(owed, 3);
  expect(BigInt(third.max_fee_per_gas)).toBeGreaterThan(
    (BigInt(second.max_fee_per_gas) * 11n) / 10n,
  );

  await rig.setBaseFee('1');
  await rig.anvil
    .sendRawTransaction({ serializedTransaction: oldest.signed_bytes })
    .catch(() => {});
  await mine();
  await rig.expectPaid(owed);
  expect((await rig.payout(owed)).transaction_hash).toBe(oldest.hash);
});

test('above the fee ceiling payouts wait, however long, until an admin raises it', async () => {
  const sent = await rig.queue();
  await rig.untilSent(sent);
  await rig.setBaseFee('500');
  const unsent = await rig.queue();
  await rig.untilProblem('fees_too_high');
  await rig.later(30 * 24 * 3600);
  await rig.aRound();
  expect(await rig.payout(sent)).toMatchObject({ status: 'sending' });
  expect(await rig.payout(unsent)).toMatchObject({ status: 'queued' });
  const [dearest] = await rig.sql`select max(max_fee_per_gas) as fee from bren.payout_attempts`;
  expect(BigInt(dearest!.fee)).toBeLessThanOrEqual(parseGwei('100'));

  await rig.sql`update bren.token set max_fee_per_gas = ${String(parseGwei('2000'))}`;
  await rig.untilSent(sent, 2);
  await rig.untilSent(unsent);
  await mine();
  await rig.expectPaid(sent, unsent);
  await rig.untilProblem(null);
});

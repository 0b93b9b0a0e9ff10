import { expect, test } from 'vitest';
import { sharedRig } from './rig.ts';

const rig = sharedRig();

/** Each call that a payout makes to the node, in order. Postgres is called between them. */
const STEPS = [
  { status: 'queued', method: 'eth_chainId' },
  { status: 'queued', method: 'eth_estimateGas' },
  { status: 'sending', method: 'eth_sendRawTransaction' },
  { status: 'sending', method: 'eth_sendRawTransaction', afterTheNodeHasIt: true },
  { status: 'sending', method: 'eth_chainId' },
  { status: 'sending', method: 'eth_getTransactionReceipt' },
  { status: 'paid', method: 'eth_chainId' },
];

/** Queues a payout, and holds the worker at a step of it. */
async function stallAt({ status, method, afterTheNodeHasIt }: (typeof STEPS)[number]) {
  const reached = Promise.withResolvers<void>();
  const released = Promise.withResolvers<void>();
  await rig.untilIdle();
  const queued = Promise.resolve().then(() => rig.queue());
  rig.proxy.meddle = async (call, forward) => {
    if (call.method !== method || (await rig.payout(await queued)).status !== status)
      return forward();
    rig.proxy.meddle = undefined;
    const answer = afterTheNodeHasIt ? await forward() : undefined;
    reached.resolve();
    await released.promise;
    return answer ?? forward();
  };
  await reached.promise;
  return { owed: await queued, release: released.resolve };
}

test.each(STEPS)('a worker killed at %j pays once', async (step) => {
  const { owed } = await stallAt(step);
  await rig.killWorker();
  await rig.later(31);
  await rig.expectPaid(owed);
  expect(await rig.outcomes(owed)).toEqual(['paid']);
});

test('a worker killed while its signed transaction is being committed pays once', async () => {
  const owed = await rig.sql.begin(async (holder) => {
    await holder`select bren.lock_payouts()`;
    const queued = await rig.queue();
    const waiting = () => rig.sql`
      select from pg_stat_activity
      where datname = current_database() and wait_event = 'advisory' and query like '%open_nonces%'`;
    await expect.poll(waiting).toHaveLength(1);
    await rig.killWorker();
    return queued;
  });
  await rig.untilStatus(owed, 'sending');
  expect(await rig.chain.balanceOf(owed.to)).toBe(0n);
  await rig.later(31);
  await rig.expectPaid(owed);
});

test.each(STEPS)(
  'a worker that wakes at %j, after another has done its work, pays nothing more',
  async (step) => {
    const { owed, release } = await stallAt(step);
    await rig.later(31);
    await rig.expectPaid(owed);
    await rig.untilIdle();
    release();

    const next = await rig.queue();
    await rig.aRound();
    await rig.expectPaid(owed, next);
    expect(await rig.outcomes(owed)).toEqual(['paid']);
  },
);

test('workers that all believe they have the lease pay each wallet once', async () => {
  let stolen = 0;
  rig.proxy.meddle = async (call, forward) => {
    if (call.method === 'eth_chainId' && stolen++ < 8) {
      await rig.sql`update bren.faucet set lease = null`;
      await rig.wake();
    }
    return forward();
  };
  const payouts = await Promise.all(Array.from({ length: 20 }, () => rig.queue()));
  await rig.expectPaid(...payouts);
  expect(stolen).toBeGreaterThan(2);
});

test('an answer lost after the node took the transaction leads to no second one', async () => {
  rig.proxy.meddle = async (call, forward) => {
    const answer = await forward();
    if (call.method === 'eth_sendRawTransaction') throw new Error('lost');
    return answer;
  };
  const owed = await rig.queue();
  await rig.expectPaid(owed);
  expect(await rig.attempts(owed)).toMatchObject([{ broadcast_error: 'The node gave no answer.' }]);
});

test('an error from a node that took the transaction all the same is not believed', async () => {
  rig.proxy.meddle = async (call, forward) => {
    const answer = await forward();
    return call.method === 'eth_sendRawTransaction'
      ? { error: { code: -32000, message: 'invalid sender' } }
      : answer;
  };
  const owed = await rig.queue();
  await rig.expectPaid(owed);
  expect(await rig.outcomes(owed)).toEqual(['paid']);
});

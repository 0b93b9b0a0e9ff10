// The calls of the worker, made straight in Postgres, which is where the bounds must hold.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import type { PayoutState } from '#shared/payouts/state.ts';
import { describeDelay } from '#shared/wording/payouts.ts';
import { ceilings as doctorsCheck } from '#cli/doctor/ceilings.ts';
import { outcomeOf, raceBehind } from '../admin/helpers.ts';
import { freshClaims } from '../claims/helpers.ts';
import { randomAddress } from '../support/addresses.ts';
import { TOKEN_ADDRESS } from '../support/affiliates.ts';

const DAY = 24 * 60;
const FAUCET = randomAddress();

async function payoutsUnder(ceiling: number | null) {
  // These payouts have no code behind them, which the audit would rightly find.
  const community = await freshClaims({ audit: false });
  const { sql, database, admin } = community;
  const [token] = await sql`select chain_id, address, decimals, symbol from bren.token`;
  await sql`insert into bren.identities (member_id, platform, external_id) values (${await admin.memberId()}, 'telegram', '900')`;
  await sql`select bren.set_ceiling('payouts', ${ceiling})`;
  const lease = crypto.randomUUID();
  let nonce = 0;

  const offered = async () =>
    (await database.call<PayoutState>('take_sender_turn', lease, FAUCET, 50)).queued;
  const sign = (...ids: string[]) => {
    const fees = { gas: 1, maxFeePerGas: 1, maxPriorityFeePerGas: 1, signedAtBlock: 1 };
    const attempts = ids.map((payoutId) => ({
      ...fees,
      payoutId,
      nonce: ++nonce,
      hash: `0x${nonce}`,
      signedBytes: '0x',
    }));
    return database.call<boolean>('open_nonces', token!.chain_id, FAUCET, attempts);
  };
  const settle = (effect = 'paid') => sql`
    select bren.settle_nonces(jsonb_agg(jsonb_build_object('id', id, 'hash', '0x' || nonce, 'block', 1, 'effect', ${effect}::text)))
    from bren.payout_nonces where outcome is null`;

  return {
    ...community,
    offered,
    sign,
    settle,
    setToken: (changes: object) => outcomeOf(admin.call('set_token', { ...token, ...changes })),
    async queue(this: void, ...amounts: number[]) {
      const ids: string[] = [];
      for (const amount of amounts) {
        const key = crypto.randomUUID();
        ids.push(
          (await sql`select bren.queue_payout(${key}, ${randomAddress()}, ${amount}) as id`)[0]!.id,
        );
      }
      return ids;
    },
    /** Signs all that is offered, and gives the amounts. */
    async round(this: void, effect: string | null = 'paid') {
      const payouts = await offered();
      expect(await sign(...payouts.map(({ id }) => id))).toBe(true);
      if (effect) await settle(effect);
      await database.call('report_faucet', null, null);
      return payouts.map(({ amount }) => Number(amount));
    },
    told: async () =>
      (await sql`select payload from bren.outbox where lane = '900' order by id`).map(
        ({ payload }) => payload.outcome,
      ),
  };
}

test('an unset ceiling bounds nothing', async () => {
  const { queue, round, told, setToken } = await payoutsUnder(null);
  await queue(1e15, 1e15);
  expect(await round()).toEqual([1e15, 1e15]);
  expect(await told()).toEqual([]);
  expect(await setToken({ max_fee_per_gas: '900000000000' })).toBe('done');
});

test('a payout over the ceiling waits for room, smaller ones pass it, and admins are told', async () => {
  const { queue, round, told, passMinutes } = await payoutsUnder(100);
  await queue(60, 50, 40, 1);
  expect([await round(), await round()]).toEqual([[60, 40], []]);
  expect((await told()).map(describeDelay)).toEqual([
    expect.stringContaining('2 payouts are waiting. The ceiling for 24 hours is reached.'),
  ]);
  await passMinutes(DAY - 1);
  expect(await round()).toEqual([]);
  await passMinutes(1);
  expect(await round()).toEqual([50, 1]);
});

test('a stream of small payouts cannot pass a large one for ever', async () => {
  const { queue, round, passMinutes } = await payoutsUnder(100);
  await queue(10, 100);
  const sent = [];
  for (let halfDay = 0; halfDay < 4; halfDay++) {
    sent.push(await round());
    await passMinutes(DAY / 2);
    await queue(10);
  }
  expect(sent).toEqual([[10], [10], [], [100]]);
});

test('one that could never fit holds up nothing, is told of daily, and silences no other news', async () => {
  const { sql, database, queue, round, told, passMinutes } = await payoutsUnder(100);
  await queue(101);
  for (let day = 0; day < 2; day++) {
    await queue(5);
    await database.call('report_faucet', null, { code: 'out_of_gas' });
    expect(await round()).toEqual([5]);
    await passMinutes(DAY);
  }
  const daily = ['larger_than_ceiling', 'out_of_gas'];
  expect((await told()).map(({ problem }) => problem)).toEqual([...daily, ...daily]);
  await sql`select bren.set_ceiling('payouts', 101)`;
  expect(await round()).toEqual([101]);
});

test('what is stuck counts until a day after it is mined, and a retry counts again', async () => {
  const { admin, queue, round, settle, passMinutes } = await payoutsUnder(100);
  await queue(100, 60);
  expect(await round(null)).toEqual([100]);
  await passMinutes(2 * DAY);
  expect(await round(null)).toEqual([]);
  await settle();
  expect(await round()).toEqual([]);
  await passMinutes(DAY);
  expect([await round('reverted'), await round('no_effect')]).toEqual([[60], [60]]);
  await admin.call('retry_payouts');
  expect(await round()).toEqual([]);
});

test('a worker cannot sign past the ceiling, alone or in a race', async () => {
  const { sql, queue, sign } = await payoutsUnder(100);
  const ids = await queue(60, 60);
  expect(await sign(...ids)).toBe(false);
  const signed = await raceBehind(
    sql,
    'select bren.lock_payouts()',
    ids.map((id) => () => sign(id)),
  );
  expect(signed.filter(Boolean)).toHaveLength(1);
});

test('a pause stops payouts and badges, also those that a worker has in hand', async () => {
  const { sql, admin, queue, round, sign, told } = await payoutsUnder(5);
  const [id] = await queue(5);
  await sql`
    insert into bren.payouts (key, address, amount, chain_id, token_address, decimals, symbol, badge_id, badge_fid)
    select 'badge', ${randomAddress()}, 1, chain_id, ${randomAddress()}, 0, 'badge', 1, 1 from bren.token`;
  await admin.call('pause');
  await admin.call('pause');
  expect([await sign(id!), await round()]).toEqual([false, []]);
  expect(await told()).toMatchObject([{ kind: 'paused' }, { problem: 'paused', waiting: 2 }]);
  expect(await sql`select from bren.admin_log where action = 'pause'`).toHaveLength(1);
  await sql`select bren.end_pause()`;
  expect(await round()).toEqual([5, 1]);
});

test.each(['payouts', 'epochs'])('a ceiling on %s pins the token and the fees', async (kind) => {
  const { sql, queue, round, sign, told, setToken } = await payoutsUnder(null);
  const [earlier] = await queue(5);
  await sql`update bren.payouts set token_address = ${randomAddress()}`;
  expect(await setToken({ address: randomAddress() })).toBe('done');
  await sql`select bren.set_ceiling(${kind}, 100)`;
  await sql`select bren.decide_token_proposal(id, null) from bren.token_proposal`;
  expect(await sql`select address from bren.token`).toEqual([{ address: TOKEN_ADDRESS }]);

  for (const changes of [
    { address: randomAddress() },
    { chain_id: 31337, symbol: 'RENAMED', max_fee_per_gas: '100000000001' },
    { max_fee_per_gas: '100000000001' },
  ]) {
    expect(await setToken(changes)).toBe('operator_only');
  }
  expect(await setToken({ max_fee_per_gas: '5' })).toBe('done');
  expect(await setToken({ max_fee_per_gas: '6' })).toBe('operator_only');
  expect([await sign(earlier!), await round()]).toEqual([false, []]);
  expect(await told()).toMatchObject([{ problem: 'other_token' }]);
});

test('the operator’s commands set, show and end the bounds, and the doctor reports them', async () => {
  const { sql, admin, queue, round, passMinutes } = await payoutsUnder(null);
  const { host, port, user, pass, database } = sql.options;
  const url = `postgres://${user}:${encodeURIComponent(pass ?? '')}@${host[0]}:${port[0]}/${database}`;
  const bren = (...args: string[]) =>
    promisify(execFile)(process.execPath, ['cli/main.ts', ...args, '--db-url', url]).then(
      ({ stdout }) => stdout,
      ({ stderr }) => `Failed: ${stderr}`,
    );
  const doctor = async (isLocal = false) =>
    JSON.stringify(await doctorsCheck({ sql, env: {}, isLocal } as never));

  expect(await bren('ceilings', '--payouts', '5', '--epochs', 'lots')).toMatch(
    /^Failed: "lots" cannot be the ceiling on epochs/,
  );
  expect(await doctor()).toMatch(/No ceiling is set on what payouts.*on what epochs/);
  expect(await doctor(true)).toMatch(/^"no ceiling is set/);
  expect(await bren('ceilings', '--payouts', '2,500', '--epochs', '0', '--fee', '250')).toMatch(
    /24 hours is 2,500 [^]*7 days is 0 [^]*250 gwei/,
  );
  await admin.call('pause');
  expect(await doctor()).toContain('bren resume --live');
  await queue(7);
  await passMinutes(1);
  const [theft] = await sql`select bren.iso_time(bren.now()) as time`;
  const [suspect] = await queue(900, 901);
  expect(await bren('resume', '--set-aside-since', theft!.time)).toContain(
    'Set aside 2 payouts.\nThe pause has ended.',
  );
  expect(await doctor()).toBe('[]');
  await admin.call('retry_payouts');
  expect(await round()).toEqual([7]);
  await admin.call('retry_payouts', { payout_id: suspect });
  expect(await round()).toEqual([900]);
});

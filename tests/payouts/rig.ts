import { execFileSync } from 'node:child_process';
import type { Sql } from 'postgres';
import { parseGwei, type Address, type Hash } from 'viem';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { connectNode } from '#shared/chain/node.ts';
import { randomAddress } from '../support/addresses.ts';
import { reconcilePayouts } from '#cli/audit/payouts.ts';
import { expectCleanAudit } from '../support/ledger.ts';
import { setClock, startBren, type Bren } from '../support/index.ts';
import { startRpcProxy } from './rpc-proxy.ts';
import { redeemNewCode } from '../support/causes.ts';

/** More digits than a double holds. */
export const AMOUNT = 1_234_567_890_123_456_789_012n;

export interface Owed {
  id: string;
  to: Address;
  amount: bigint;
  token: Address;
}

export async function queue(sql: Sql, amount = AMOUNT, to = randomAddress()): Promise<Owed> {
  const [token] = await sql`select address from bren.token`;
  return { id: await redeemNewCode(sql, to, amount), to, amount, token: token!.address };
}

/** The real worker, with a proxy between it and anvil. Every test must leave the books in order. */
export class Rig {
  bren!: Bren;
  proxy!: Awaited<ReturnType<typeof startRpcProxy>>;
  /** Signed bytes that reached the node before Postgres had them. */
  readonly uncommitted: string[] = [];
  /** What comparing the books with the chain should find. */
  expectedFindings: unknown[] = [];

  get sql() {
    return this.bren.sql;
  }
  get chain() {
    return this.bren.chain;
  }
  get anvil() {
    return this.bren.chain.client;
  }

  async start() {
    this.proxy = await startRpcProxy();
    this.bren = await startBren({ chain: true, env: { BREN_RPC_URL: this.proxy.url } });
    this.proxy.target = this.chain.rpcUrl;
    this.proxy.watch = async (calls) => {
      for (const { method, params } of calls) {
        if (method !== 'eth_sendRawTransaction') continue;
        const held = await this
          .sql`select from bren.payout_attempts where signed_bytes = ${params[0]}`;
        if (held.length === 0) this.uncommitted.push(params[0]);
      }
    };
  }

  queue(amount?: bigint, to?: Address) {
    return queue(this.sql, amount, to);
  }

  /** Moves Bren's clock on, and does what cron would. */
  async later(seconds: number) {
    const [row] = await this
      .sql`select bren.iso_time(bren.now() + ${seconds} * interval '1 second') as time`;
    await setClock(this.sql, row!.time);
    await this.wake();
  }

  async wake() {
    await this.sql`select bren.call_worker()`;
  }

  /** SIGKILLs this test file's own worker processes, and waits, or the next call could reach a dying one. */
  async killWorker() {
    const pids = execFileSync('pgrep', [
      '-P',
      String(process.pid),
      '-f',
      'functions/worker/index.js',
    ]);
    for (const pid of String(pids).trim().split('\n').map(Number)) {
      process.kill(pid, 'SIGKILL');
      const signal = async () => process.kill(pid, 0);
      await expect.poll(() => signal().catch(() => false)).toBe(false);
    }
  }

  async payout({ id }: Owed) {
    return (await this.sql`select * from bren.payouts where id = ${id}`)[0]!;
  }

  async attempts({ id }: Owed) {
    return this.sql<
      {
        hash: Hash;
        signed_bytes: Hash;
        nonce: string;
        outcome: string | null;
        max_fee_per_gas: string;
        broadcast_error: string | null;
      }[]
    >`
      select attempts.*, nonce, outcome from bren.payout_attempts as attempts
      join bren.payout_nonces as nonces on nonces.id = nonce_id where payout_id = ${id} order by attempts.id`;
  }

  async outcomes({ id }: Owed) {
    const rows = await this
      .sql`select outcome from bren.payout_nonces where payout_id = ${id} order by id`;
    return rows.map((row) => row.outcome);
  }

  async untilStatus(owed: Owed, status: string) {
    await expect.poll(async () => (await this.payout(owed)).status).toBe(status);
  }

  /** Until that many attempts have been offered to the node. Gives the last. */
  async untilSent(owed: Owed, count = 1) {
    const offered = () => this.sql`
      select from bren.payout_attempts join bren.payout_nonces as nonces on nonces.id = nonce_id
      where payout_id = ${owed.id} and broadcast_at is not null`;
    await expect.poll(offered).toHaveLength(count);
    return (await this.attempts(owed)).at(-1)!;
  }

  async untilProblem(code: string | null) {
    await expect
      .poll(async () => (await this.sql`select problem from bren.faucet`)[0]!.problem)
      .toBe(code);
  }

  /** Until nobody has the lease, or has been called to take it. */
  async untilIdle() {
    await expect
      .poll(() => this.sql`select from bren.faucet where busy_until <= bren.now()`)
      .toHaveLength(1);
  }

  /** Until a whole round has begun and ended, so that the worker has seen things as they are now. */
  async aRound() {
    for (let reading = 0; reading < 2; reading++) {
      await this.sql`update bren.faucet set read_at = null`;
      await expect
        .poll(
          () => this.sql`select bren.wake_payout_worker() from bren.faucet where read_at is null`,
        )
        .toHaveLength(0);
    }
  }

  async expectPaid(...payouts: Owed[]) {
    for (const owed of payouts) {
      await this.untilStatus(owed, 'paid');
      expect(await this.chain.balanceOf(owed.to, owed.token)).toBe(owed.amount);
    }
  }

  reconcile() {
    return reconcilePayouts(this.sql, connectNode(this.chain.rpcUrl));
  }

  /** Mines one block with this base fee. */
  async setBaseFee(gwei: string) {
    await this.anvil.setNextBlockBaseFeePerGas({ baseFeePerGas: parseGwei(gwei) });
    await this.anvil.mine({ blocks: 1 });
  }
}

export function sharedRig() {
  const rig = new Rig();
  beforeAll(() => rig.start());
  afterEach(async () => {
    rig.proxy.meddle = undefined;
    await rig.anvil.setAutomine(true);
    expect(rig.uncommitted).toEqual([]);
    await expectCleanAudit(rig.sql);
    expect((await rig.reconcile()).findings).toEqual(rig.expectedFindings);
  });
  afterAll(async () => {
    await rig.bren.stop();
    await rig.proxy.stop();
  });
  return rig;
}

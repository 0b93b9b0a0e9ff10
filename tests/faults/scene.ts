import { expect } from 'vitest';
import { connectNode } from '#shared/chain/node.ts';
import { reconcilePayouts } from '#cli/audit/payouts.ts';
import { connect } from '#cli/database/connect.ts';
import type { Parts } from '#cli/lib/parts.ts';
import { expectCleanAudit } from '../support/ledger.ts';
import { setClock, startBren } from '../support/index.ts';
import { Crowd, KINDS } from './crowd.ts';
import { startFaultyNetwork } from './faulty-network.ts';
import { startKillablePostgres } from './killable-postgres.ts';

/** Longer than any lease. */
const SKIP_MS = 61_000;
export const PATIENTLY = { timeout: 200_000, interval: 200 };

export type Scene = Awaited<ReturnType<typeof startScene>>;

/** The whole of Bren on a Postgres that can be killed, behind a network that can fail. */
export async function startScene(parts: Parts) {
  const postgres = await parts.add(startKillablePostgres());
  await postgres.prepare();
  const network = await parts.add(startFaultyNetwork());
  const env = {
    TELEGRAM_API_URL: `${network.url}/telegram`,
    SLACK_API_URL: `${network.url}/slack/api`,
    NEYNAR_API_URL: `${network.url}/farcaster`,
    BREN_RPC_URL: `${network.url}/chain`,
  };
  const bren = await parts.add(startBren({ dbUrl: postgres.url, chain: true, env }));
  const { sql, chain } = bren;
  network.targets = {
    telegram: bren.telegram.url,
    slack: bren.slack.url,
    farcaster: bren.farcaster.url,
    chain: chain.rpcUrl,
  };
  bren.farcaster.liftRateLimit();
  const crowd = new Crowd(bren);
  await parts.add({ stop: async () => crowd.stop() });
  await crowd.gather();
  const faucetAtStart = await chain.balanceOf(chain.faucet);
  let skippedMs = 0;

  /**
   * Polls while minutes pass on Bren's clock, with cron's calls. They come ever more slowly, so that
   * on any machine a sender that is alive gets to finish within its lease.
   */
  function asMinutesPass<Value>(read: () => Promise<Value>, eachMinute?: () => Promise<unknown>) {
    let [nextAt, gapMs] = [0, 1000];
    return expect.poll(async () => {
      if (Date.now() >= nextAt) {
        await setClock(sql, new Date(Date.now() + (skippedMs += SKIP_MS)).toISOString());
        await sql`select bren.run_job('wake_worker'), bren.run_job('catch_up_farcaster')`;
        await eachMinute?.();
        [nextAt, gapMs] = [Date.now() + gapMs, gapMs * 1.5];
      }
      return read();
    }, PATIENTLY);
  }

  /** Stops every tip and redemption after its first writes and before its commit. */
  async function holdWrites() {
    const holder = connect(postgres.url);
    // It never waits while it holds one of them, which could deadlock with a writer.
    const lock = () =>
      holder.unsafe(`rollback; begin;
        lock table bren.messages, bren.waiting_casts, bren.budget_journal in share mode nowait`);
    await expect.poll(lock, PATIENTLY).toBeDefined();
    const heldKinds = async () => {
      const held = await sql`
        select query from pg_stat_activity
        where wait_event_type = 'Lock' and query ~ '^select bren.(receive_|redeem_code)'`;
      return KINDS.filter((kind) => held.some(({ query }) => query.includes(kind)));
    };
    return {
      untilEachKindIsHeld: () => expect.poll(heldKinds, PATIENTLY).toEqual(KINDS),
      release: () => holder.end({ timeout: 0 }),
    };
  }

  /** The word that ends each counted tip's text, with the tip's amount. */
  async function countedTips() {
    const rows = await sql`
        select substring(text from 'job\\d+') || ' ' || amount as tip
        from bren.tips join bren.messages on messages.id = message_id where status = 'paid'`;
    return rows.map(({ tip }) => tip as string).toSorted();
  }

  async function unfinished() {
    const [row] = await sql`
      select (select count(*) from bren.tips)::int as tips,
        (select count(*) from bren.payouts where status <> 'paid')::int as unpaid`;
    return row;
  }

  async function expectPromiseKept() {
    const redemptions = crowd.deeds.filter(({ kind }) => kind === 'redeem');
    const tips = crowd.deeds.filter(({ kind }) => kind !== 'redeem');
    await asMinutesPass(unfinished).toEqual({ tips: tips.length, unpaid: 0 });
    expect(await countedTips()).toEqual(
      tips.map(({ mark, amount }) => `${mark} ${amount}`).toSorted(),
    );

    let paid = 0n;
    for (const { mark, amount } of redemptions) {
      expect(await chain.balanceOf(mark)).toBe(BigInt(amount));
      paid += BigInt(amount);
    }
    expect(await chain.balanceOf(chain.faucet)).toBe(faucetAtStart - paid);
    expect((await reconcilePayouts(sql, connectNode(chain.rpcUrl))).findings).toEqual([]);
    await expectCleanAudit(sql);
  }

  return { bren, crowd, network, postgres, asMinutesPass, holdWrites, expectPromiseKept };
}

// The old installation carries on after its export, on the chain that the restore then reads.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { erc20Abi, sha256, stringToHex, type Address, type Hash } from 'viem';
import { expect, onTestFinished, test } from 'vitest';
import { connectNode } from '#shared/chain/node.ts';
import { reconcilePayouts } from '#cli/audit/payouts.ts';
import { exportCommunity } from '#cli/backup/export.ts';
import { restoreCommunity, type RestoreOptions } from '#cli/backup/restore.ts';
import { provideBadge } from '#cli/chain/badge.ts';
import { deploy } from '#local/chain/deploy.ts';
import { compileSolidity } from '#cli/generate/solidity.ts';
import { Rig } from '../payouts/rig.ts';
import { randomAddress } from '../support/addresses.ts';
import { journalOf, officeOn, personOf, redeem } from '../support/affiliates.ts';
import { setClock, temporaryFolder } from '../support/index.ts';
import { freshLedger } from '../support/ledger.ts';
import { runBren } from './helpers.ts';

const inDays = (days: number) => new Date(Date.now() + days * 86_400_000).toISOString();

async function oldInstallation() {
  const rig = new Rig();
  await rig.start();
  onTestFinished(async () => {
    await rig.bren.stop();
    await rig.proxy.stop();
  });
  const { sql } = rig;
  await rig.aRound();
  const office = await officeOn(sql);
  const ana = await office.newAffiliate();
  const event = await ana.createEvent([10, 20, 30, 40], inDays(2));
  const file = join(await temporaryFolder(), 'bren.jsonl.gz');
  const untilAllAre = (status: string) =>
    expect.poll(() => sql`select from bren.payouts where status <> ${status}`).toHaveLength(0);

  return {
    rig,
    ana,
    event,
    file,
    untilAllAre,
    codes: event.codes.map(({ code }) => code) as [string, string, string, string],
    backUp: () => exportCommunity(rig.bren.dbUrl, file),
    /** Keeps the worker from its lease, or gives it back. */
    holdWorker: (isHeld: boolean) => sql`
      update bren.faucet set lease = ${isHeld ? crypto.randomUUID() : null},
        busy_until = ${isHeld ? 'infinity' : '-infinity'}::text::timestamptz`,
    async pay(code: string, to = randomAddress()) {
      await redeem(sql, code, to);
      await untilAllAre('paid');
      return to;
    },
    async newHome() {
      const home = await freshLedger();
      return {
        ...home,
        ana: personOf(home.sql, ana.userId, ana.email),
        admin: personOf(home.sql, office.admin.userId, office.admin.email),
        restore: (options: RestoreOptions = {}) =>
          restoreCommunity(home.url, file, { rpcUrl: rig.proxy.url, ...options }),
        findings: async () =>
          (await reconcilePayouts(home.sql, connectNode(rig.chain.rpcUrl))).findings,
        payouts: () =>
          home.sql`select amount, status, is_in_doubt from bren.payouts order by amount`.values(),
      };
    },
  };
}

/** A transfer as the first release made it, or as somebody with the faucet's key would. */
async function sendUntagged({ anvil, chain }: Rig, to: Address, amount: bigint) {
  await anvil.impersonateAccount({ address: chain.faucet });
  const transfer = { address: chain.token, abi: erc20Abi, functionName: 'transfer' } as const;
  return anvil.writeContract({ ...transfer, account: chain.faucet, args: [to, amount] });
}

test('what was paid after the backup is not paid again, and the books say so', async () => {
  const old = await oldInstallation();
  const { rig, codes } = old;
  await provideBadge(rig.anvil, rig.sql, {
    minter: rig.chain.faucet,
    siteUrl: 'https://bren.example',
  });
  await rig.sql`
    insert into bren.campaigns (slug, kind, title, is_square, details, gate)
    values ('sample', 'badge', 'Sample', true, '{"supply": 5}', '{}')`;
  await rig.anvil.setAutomine(false);
  await redeem(rig.sql, codes[0]);
  await old.untilAllAre('sending');
  await old.holdWorker(true);
  await redeem(rig.sql, codes[1]);
  await old.backUp();

  await rig.anvil.setAutomine(true);
  await rig.anvil.mine({ blocks: 1 });
  await old.holdWorker(false);
  await rig.sql`select bren.claim_badge(1, 21, ${randomAddress()})`;
  const guest = await old.pay(codes[2]);
  // The backup has no such event. The guest and the amount are those of another payout.
  await old.pay((await old.ana.createEvent([30], inDays(2))).codes[0]!.code, guest);
  await rig.anvil.mine({ blocks: 20 });

  const [paid] = await rig.sql`select transaction_hash from bren.payouts where key = 'code:3'`;
  const { input } = await rig.anvil.getTransaction({ hash: paid!.transaction_hash as Hash });
  expect(`0x${input.slice(-64)}`).toBe(sha256(stringToHex(`bren payout ${codes[2]}`)));

  // A free plan: short ranges, and a rate limit.
  let calls = 0;
  rig.proxy.meddle = async ({ method, params }, forward) => {
    if (++calls % 40 === 0)
      return { error: { code: -32007, message: '25/second request limit reached' } };
    const isTooLong = method === 'eth_getLogs' && params[0].toBlock - params[0].fromBlock >= 5;
    return isTooLong
      ? { error: { code: -32600, message: 'The range is at most 5 blocks' } }
      : forward();
  };
  const home = await old.newHome();
  const { stdout, failed } = await runBren(
    home.url,
    'restore',
    old.file,
    '--rpc-url',
    rig.proxy.url,
  );
  expect(stdout).toMatch(/Found 4 payouts paid.*\nFound 1 transaction.*\n\n[^]*\nEvery balance/);
  expect(failed).toBe(false);

  expect(await home.payouts()).toEqual(
    ['1', '10', '20', '30'].map((amount) => [amount, 'paid', false]),
  );
  expect(await home.ana.budget()).toEqual([900, 40]);
  expect(await home.findings()).toEqual([]);
  expect(await redeem(home.sql, codes[2])).toEqual({ refusal: 'used' });
  expect(await redeem(home.sql, codes[2], guest)).toMatchObject({ status: 'paid' });
  expect(await redeem(home.sql, codes[3], guest)).toEqual({ refusal: 'already_had_one' });
  expect(await redeem(home.sql, codes[3])).toMatchObject({ status: 'queued' });
});

test('a code counts in its own week and before its event’s refund, even if it was reissued since', async () => {
  const old = await oldInstallation();
  await old.backUp();
  const reissued = await old.ana.call('reissue_event', { event_id: old.event.id });
  await old.pay(reissued.codes[3].code);

  const home = await old.newHome();
  await setClock(home.sql, inDays(15));
  expect(await home.restore()).toMatchObject({ recovered: 1, strays: 0, doubt: undefined });
  await home.runJob('refund_expired_events');
  const journal = await journalOf(home.sql, old.ana.id);
  expect(journal.slice(0, 3)).toEqual(['allocate 0 0', 'reserve 100 0', 'redeem -40 40']);
  expect(journal).toContain('expire -60 0');
  expect(await home.ana.budget()).toEqual([1000, 0]);
});

test('a transfer with no tag pauses open events until they are reissued', async () => {
  const old = await oldInstallation();
  const { rig, codes } = old;
  await old.pay(codes[0]);
  await old.holdWorker(true);
  const guest = randomAddress();
  await redeem(rig.sql, codes[1], guest);
  await old.backUp();

  const calm = await old.newHome();
  expect(await calm.restore()).toMatchObject({ heldPayouts: 1, pausedEvents: 0 });
  expect(await calm.admin.call('retry_payouts')).toBe(1);

  const hash = await sendUntagged(rig, guest, 20n);
  const home = await old.newHome();
  // The chain outweighs the operator's word.
  expect(await home.restore({ resume: true })).toMatchObject({
    doubt: expect.stringContaining('1 transfer with no tag'),
    pausedEvents: 1,
  });
  expect(await home.admin.call('retry_payouts')).toBe(0);
  expect(await home.sql`select from bren.payouts where last_error ~ ${hash}`).toHaveLength(1);
  expect(await home.findings()).toEqual([]);
  expect(await redeem(home.sql, codes[2])).toEqual({ refusal: 'paused' });

  const reissued = await home.ana.call('reissue_event', { event_id: old.event.id });
  expect(reissued.codes).toMatchObject([
    { number: 3, amount: '30' },
    { number: 4, amount: '40' },
  ]);
  expect(await redeem(home.sql, codes[2])).toEqual({ refusal: 'unknown_code' });
  expect(await redeem(home.sql, reissued.codes[0].code)).toMatchObject({ amount: '30' });
  expect(await home.ana.budget()).toEqual([900, 40]);
});

test('a node that cannot show everything pauses them too', async () => {
  const old = await oldInstallation();
  const { rig, codes } = old;
  await old.pay(codes[0]);
  await old.backUp();
  await old.pay(codes[1]);
  await rig.untilIdle();

  async function restoreWith(answers: Record<string, unknown>) {
    rig.proxy.meddle = async ({ method }, forward) =>
      method in answers ? { result: answers[method] } : forward();
    const { doubt, recovered, pausedEvents } = await (await old.newHome()).restore();
    rig.proxy.meddle = undefined;
    return [doubt, recovered, pausedEvents];
  }
  const doubting = (words: string, recovered = 0) => [expect.stringContaining(words), recovered, 1];
  // The nonces show what pruned logs hide.
  expect(await restoreWith({ eth_getLogs: [] })).toEqual([undefined, 1, 0]);
  expect(await restoreWith({ eth_getTransactionByHash: null })).toEqual(doubting('does not say'));
  expect(await restoreWith({ eth_getTransactionCount: '0x0' })).toEqual(
    doubting('lacks transactions'),
  );
  expect(await restoreWith({ eth_chainId: '0x1' })).toEqual(doubting('on chain 1,'));

  await rig.anvil.setAutomine(false);
  await sendUntagged(rig, randomAddress(), 30n);
  expect(await restoreWith({})).toEqual(doubting('not mined yet', 1));
});

test('a token that refuses a longer call is paid with no tag, also at a higher fee', async () => {
  const old = await oldInstallation();
  const { rig, codes } = old;
  const source = readFileSync(new URL('../payouts/StrictToken.sol', import.meta.url), 'utf8');
  const strict = compileSolidity({ 'StrictToken.sol': source }).StrictToken!;
  const token = (await deploy(rig.anvil, strict, [rig.chain.faucet])).toLowerCase() as Address;
  await rig.sql`update bren.token set address = ${token}`;
  await old.backUp();

  await rig.anvil.setAutomine(false);
  const owed = { id: '1', to: randomAddress(), amount: 10n, token };
  await redeem(rig.sql, codes[0], owed.to);
  await rig.untilSent(owed);
  await rig.setBaseFee('50');
  await rig.later(31);
  await rig.untilSent(owed, 2);
  await rig.anvil.mine({ blocks: 1 });
  await rig.expectPaid(owed);
  expect(await rig.outcomes(owed)).toEqual(['paid']);
  expect(await (await old.newHome()).restore()).toMatchObject({ strays: 1, pausedEvents: 1 });
});

test('what was paid for an event that the backup lacks counts against the ceiling for 24 hours', async () => {
  const old = await oldInstallation();
  await old.rig.sql`select bren.set_ceiling('payouts', 50)`;
  await old.backUp();
  await old.pay((await old.ana.createEvent([45], inDays(2))).codes[0]!.code);

  const home = await old.newHome();
  const { stdout } = await runBren(home.url, 'restore', old.file, '--rpc-url', old.rig.proxy.url);
  const used = async () => (await home.sql`select bren.released_by_payouts() as used`)[0]!.used;
  expect(await used()).toBe('45');
  await setClock(home.sql, inDays(1.1));
  expect(await used()).toBe('0');

  expect(stdout).toMatch(/Admins: \S*@/);
  expect(stdout).toContain('0 live partner keys, and 1 event with open codes');
  expect(stdout).toMatch(
    /Ceiling on payouts: [\d.]+ \w+\. Ceiling on epochs: not set\. Not paused\./,
  );
});

test('a restore that cannot read the chain frees no room under the ceiling', async () => {
  const old = await oldInstallation();
  await old.rig.sql`select bren.set_ceiling('payouts', 50)`;
  await old.backUp();
  await old.pay(old.codes[3]);

  const home = await old.newHome();
  await home.restore({ rpcUrl: undefined });
  await redeem(home.sql, (await home.ana.createEvent([20], inDays(2))).codes[0]!.code);
  const ready = async () => (await home.sql`select from bren.next_payouts(10)`).length;
  expect(await ready()).toBe(0);
  await home.sql`select bren.set_ceiling('payouts', 70)`;
  expect(await ready()).toBe(1);
  await home.sql`select bren.set_ceiling('payouts', 50)`;
  await setClock(home.sql, inDays(1.1));
  expect(await ready()).toBe(1);
});

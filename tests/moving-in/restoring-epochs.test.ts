// The old installation carries on with its epochs after the backup.
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { PostgresError, Sql } from 'postgres';
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts';
import { expect, onTestFinished, test, vi } from 'vitest';
import { advanceClaims } from '#shared/claims/advance.ts';
import { streamTreeFile } from '#shared/claims/tree-file.ts';
import type { PublishedEpochs } from '#shared/claims/types.ts';
import { connectNode } from '#shared/chain/node.ts';
import { reconcileClaims } from '#cli/audit/claims.ts';
import { Rejection, type Database } from '#shared/database/client.ts';
import { exportCommunity } from '#cli/backup/export.ts';
import { restoreCommunity } from '#cli/backup/restore.ts';
import { takeBackDistributor } from '#cli/chain/forgotten-distributor.ts';
import { provideLocalDistributor } from '#local/chain/distributor.ts';
import { ceilings } from '#cli/doctor/ceilings.ts';
import { Parts } from '#cli/lib/parts.ts';
import { outcomeOf } from '../admin/helpers.ts';
import { communityOn, databaseOn } from '../claims/helpers.ts';
import { personOf } from '../support/affiliates.ts';
import { startChain } from '../support/chain.ts';
import { setClock, temporaryFolder } from '../support/index.ts';
import { freshLedger, person } from '../support/ledger.ts';
import { runBren } from './helpers.ts';

vi.mock('#shared/lib/sleep.ts', () => ({ sleep: async () => {} }));

/** Refusals reach the worker as Rejections. */
const asWorker = (sql: Sql): Database => ({
  call: (name, ...args) =>
    databaseOn(sql)
      .call<never>(name, ...args)
      .catch((error: PostgresError) => {
        throw error.hint ? new Rejection(error.hint, error.message) : error;
      }),
});

/** A paused community, whose first epoch has yet to assign the points of two members. */
async function oldInstallation() {
  const parts = new Parts();
  onTestFinished(() => parts.stop());
  const { sql, url } = await freshLedger();
  const [faucetKey, publisherKey] = [generatePrivateKey(), generatePrivateKey()];
  const chain = await startChain(parts, sql, faucetKey);
  await provideLocalDistributor(chain.client, sql, privateKeyToAddress(publisherKey));
  const community = await communityOn(sql);
  const { admin } = community;
  const wallets = [await community.link(person(1)), await community.link(person(2))] as const;
  await community.earn(person(1), 10);
  const tipId = await community.earn(person(2), 20);
  await community.start(await community.preview());
  await admin.call('pause');

  const env = { BREN_RPC_URL: chain.rpcUrl, BREN_PUBLISHER_PRIVATE_KEY: publisherKey };
  const file = join(await temporaryFolder(), 'bren.jsonl.gz');
  /** Gives the worker more steps than an epoch needs, and says where the newest then stands. */
  async function work(on: Sql) {
    for (let step = 0; step < 8; step++) await advanceClaims(asWorker(on), env, -1);
    return (await on`select status from bren.epochs order by number desc`)[0]!.status;
  }
  return {
    ...community,
    chain,
    tipId,
    wallets,
    file,
    workOn: work,
    /** Publishes the next epoch, and saves its tree as anyone can. */
    async publishNext() {
      await community.start(await community.preview());
      const [now] = await sql`select ceil(extract(epoch from bren.now()))::bigint + 1 as seconds`;
      await chain.client.setNextBlockTimestamp({ timestamp: BigInt(now!.seconds) });
      expect(await work(sql)).toBe('published');
      const database = databaseOn(sql);
      const { distributor, epochs } = await database.call<PublishedEpochs>(
        'published_epochs',
        null,
        1,
      );
      const tree = `${file}.${epochs[0]!.number}.json`;
      await writeFile(
        tree,
        await new Response(streamTreeFile(database, distributor!, epochs[0]!)).text(),
      );
      return tree;
    },
    work: () => work(sql),
    resume: () => sql`select bren.end_pause()`,
    backUp: () => exportCommunity(url, file),
    async restore() {
      const home = await freshLedger();
      await restoreCommunity(home.url, file);
      const { call } = personOf(home.sql, admin.userId, admin.email);
      return {
        work: () => work(home.sql),
        abandon: () => outcomeOf(call('abandon_epoch', { epoch: 1 })),
      };
    },
  };
}

test('an epoch that was held in the backup is abandoned only if the chain lacks it', async () => {
  const old = await oldInstallation();
  expect(await old.work()).toBe('sending');
  await old.backUp();
  const calm = await old.restore();
  await calm.work();
  expect(await calm.abandon()).toBe('done');

  await old.chain.client.setAutomine(false);
  await old.resume();
  await old.work();
  const home = await old.restore();
  expect(await home.abandon()).toBe('epoch_in_doubt');
  await home.work();
  expect(await home.abandon()).toBe('epoch_in_doubt');
  await old.chain.client.mine({ blocks: 5 });
  expect([await home.work(), await home.abandon()]).toEqual(['published', 'epoch_signed']);
});

test('nor if it was still being assigned, and reached the chain with another root', async () => {
  const old = await oldInstallation();
  await old.backUp();
  await old.voidTip(old.tipId);
  await old.resume();
  expect(await old.work()).toBe('published');
  const home = await old.restore();
  expect([await home.work(), await home.abandon()]).toEqual(['sending', 'epoch_in_doubt']);
});

test('one that was abandoned after the backup can be again, whatever was published since', async () => {
  const old = await oldInstallation();
  await old.backUp();
  await old.admin.call('abandon_epoch', { epoch: 1 });
  await old.voidTip(old.tipId);
  await old.resume();
  await old.start(await old.preview());
  expect(await old.work()).toBe('published');
  const home = await old.restore();
  expect([await home.work(), await home.abandon()]).toEqual(['sending', 'done']);
});

const TOKEN = 10n ** 18n;

/** Epoch 1 is published, and the backup is made while the first member is due 7 more points. */
async function backedUpBetweenEpochs(
  beforeBackup = async (_old: Awaited<ReturnType<typeof oldInstallation>>) => {},
) {
  const old = await oldInstallation();
  await old.resume();
  await old.work();
  await old.earn(person(1), 7);
  await beforeBackup(old);
  await old.backUp();

  async function restore(...options: string[]) {
    const { sql, url } = await freshLedger();
    const { stdout } = await runBren(url, 'restore', old.file, ...options);
    const community = await communityOn(sql, 'second-admin@sample.example');
    const [now] = await old.sql`select bren.now()::text as instant`;
    await setClock(sql, now!.instant);
    await community.passMinutes(1);
    return {
      ...community,
      stdout,
      work: () => old.workOn(sql),
      publish: async () => outcomeOf(community.start(await community.preview())),
      obstacle: async () => (await community.admin.call('claims_overview')).obstacle,
      audit: () => reconcileClaims(sql, connectNode(old.chain.rpcUrl)),
      recover: (...args: string[]) =>
        runBren(url, 'recover-epochs', ...args, '--rpc-url', old.chain.rpcUrl),
    };
  }
  return { ...old, restore };
}

test('points of an epoch that the backup lacks are not paid again to a new wallet', async () => {
  const old = await backedUpBetweenEpochs();
  const tree = await old.publishNext();
  // With no node, the restore cannot know. The worker finds out before it signs.
  const home = await old.restore();
  await home.unlink(old.wallets[0]);
  await home.link(person(1));
  expect(await home.publish()).toBe('done');
  expect(await home.work()).toBe('sending');
  expect(await home.obstacle()).toContain('bren recover-epochs');
  expect((await home.audit()).notes.join()).toContain('bren recover-epochs');

  // Nobody has the old wallet now, so its gain explains no points.
  const refused = await home.recover(tree);
  expect([refused.failed, refused.stderr]).toEqual([
    true,
    expect.stringMatching(/Up to 7 \w+ could be paid twice/),
  ]);
  await home.link(person(1), old.wallets[0]);
  expect((await home.recover(tree)).stdout).toContain('Epoch 2 is recovered as epoch 3: 7 points');
  expect(await home.publish()).toBe('nothing_to_publish');
  expect((await home.audit()).findings).toEqual([]);
});

test('the newest tree alone recovers grants, points, and what was earned after the backup', async () => {
  const old = await backedUpBetweenEpochs(async ({ grant, wallets }) => {
    await grant(wallets[0], 5n * TOKEN);
  });
  const earlier = await old.publishNext();
  await old.earn(person(3), 4);
  const newcomer = await old.link(person(3));
  const newest = await old.publishNext();

  const home = await old.restore('--rpc-url', old.chain.rpcUrl);
  expect(home.stdout).toContain('bren recover-epochs');
  expect(await ceilings({ sql: home.sql, isLocal: true } as never)).toMatchObject([
    { remedy: expect.stringContaining('bren recover-epochs') },
  ]);
  expect(await home.publish()).toBe('unknown_epoch');
  expect((await home.recover(earlier)).stderr).toMatch(/The chain has epoch 3.*\nUp to 4 /);
  expect((await home.recover(newest)).stdout).toMatch(
    /7 points at 1 \w+ each, and 4 \w+ that the backup cannot/,
  );
  const proof = (sql: Sql) => databaseOn(sql).call('claim_proof', newcomer);
  expect(await proof(home.sql)).toEqual(await proof(old.sql));

  const problemsOf = async (tokens: bigint, reason: string) => {
    const row = {
      line: 2,
      platform: 'wallet',
      id: newcomer,
      amount: String(tokens * TOKEN),
      reason,
    };
    const steps = await home.sql`select problem from bren.plan_grant_list(${home.sql.json([row])})`;
    return steps.map(({ problem }) => problem);
  };
  expect(await problemsOf(4n, 'Airdrop')).toEqual([expect.stringContaining('may have paid this')]);
  expect(await problemsOf(4n, 'Airdrop (new)')).toEqual([null]);
  expect(await problemsOf(5n, 'Airdrop')).toEqual([null]);

  await home.earn(person(1), 2);
  expect((await home.preview()).preview.amount).toBe(String(2n * TOKEN));
  expect([await home.publish(), await home.work()]).toEqual(['done', 'published']);
});

test('with no tree, publishing goes on only once the whole loss is accepted', async () => {
  const old = await backedUpBetweenEpochs();
  await old.publishNext();
  const home = await old.restore('--rpc-url', old.chain.rpcUrl);
  await home.earn(person(2), 1);
  expect((await home.recover('--accept-loss', '6.9')).failed).toBe(true);
  expect(await home.publish()).toBe('unknown_epoch');
  expect((await home.recover('--accept-loss', '7')).stdout).toContain('up to 7 ');
  expect([await home.publish(), await home.work()]).toEqual(['done', 'published']);
});

test('a distributor that the backup lacks is taken back, and not deployed again', async () => {
  const old = await backedUpBetweenEpochs();
  const [{ address, publisher, deployed_block: block }] = await old.sql`table bren.distributor`;
  const { sql } = await freshLedger();
  await sql`insert into bren.token ${sql((await old.sql`table bren.token`)[0])}`;

  const takeBack = (at?: string) => takeBackDistributor(old.chain.client, sql, publisher, at);
  await expect(takeBack()).rejects.toThrow(new RegExp(`${address} already owes`, 'i'));
  await takeBack(block);
  expect(await sql`select address from bren.distributor`).toEqual([{ address }]);
  // Once it is known, setting up carries on as usual.
  await expect(takeBack()).resolves.toBeUndefined();
});

test('a tree that paid at a lower rate, or past a withdrawn grant, states what is at risk', async () => {
  const old = await backedUpBetweenEpochs();
  const tree = await old.publishNext();
  const home = await old.restore();
  await home.admin.call('set_claim_rate', { rate: String(7n * TOKEN) });
  // The 7 tokens explain one point of the seven, and the other six would be paid again.
  expect((await home.recover(tree)).stderr).toMatch(/Up to 42 \w+ could be paid twice/);

  await home.admin.call('set_claim_rate', { rate: String(TOKEN) });
  await home.grant(old.wallets[0], 100n * TOKEN);
  await home.sql`update bren.airdrop_grants set created_at = created_at - interval '1 day'`;
  expect((await home.recover(tree)).stderr).toMatch(/Up to 7 \w+ could be paid twice/);
});

test('a tree that turns up after the loss was accepted still prevents it', async () => {
  const old = await backedUpBetweenEpochs();
  const tree = await old.publishNext();
  const home = await old.restore();
  await home.recover('--accept-loss', '7');
  expect((await home.recover(tree)).stdout).toContain('Epoch 2 is recovered: 7 points');
  expect(await home.publish()).toBe('nothing_to_publish');
});

// The backup has an epoch under way, and the old installation carries on with it.
import { join } from 'node:path';
import type { PostgresError, Sql } from 'postgres';
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts';
import { expect, onTestFinished, test, vi } from 'vitest';
import { advanceClaims } from '#shared/claims/advance.ts';
import { Rejection, type Database } from '#shared/database/client.ts';
import { exportCommunity } from '#cli/backup/export.ts';
import { restoreCommunity } from '#cli/backup/restore.ts';
import { provideLocalDistributor } from '#local/chain/distributor.ts';
import { Parts } from '#cli/lib/parts.ts';
import { outcomeOf } from '../admin/helpers.ts';
import { communityOn, databaseOn } from '../claims/helpers.ts';
import { personOf } from '../support/affiliates.ts';
import { startChain } from '../support/chain.ts';
import { temporaryFolder } from '../support/index.ts';
import { freshLedger, person } from '../support/ledger.ts';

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
  await community.link(person(1));
  await community.link(person(2));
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

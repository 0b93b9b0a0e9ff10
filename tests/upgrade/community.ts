// Has a release make a data folder and a backup, with every kind of row that it can hold.
import { join } from 'node:path';
import type { Sql } from 'postgres';
import { createTestClient, http, walletActions } from 'viem';
import { appliedMigrations } from '#cli/database/migrations.ts';
import { readSqlFiles, runSqlFile } from '#cli/database/sql-files.ts';
import { Parts } from '#cli/lib/parts.ts';
import { readContents } from './contents.ts';
import { missingKinds } from './kinds.ts';
import { chainOptions, createHome, serveBundles, type Serving } from './release-stack.ts';
import type { Checkout } from './release.ts';
import * as traffic from './traffic.ts';

/** Runs the files of rows/<stage> that are named after a migration which this database has. */
async function addRows(sql: Sql, stage: 'history' | 'unfinished') {
  const applied = (await appliedMigrations(sql)).map(({ version }) => `${version}.sql`);
  const folder = join(import.meta.dirname, 'rows');
  await sql.begin(async (tx) => {
    await tx.file(join(folder, 'helpers.sql'));
    for (const file of await readSqlFiles(join(folder, stage))) {
      if (applied.includes(file.path)) await runSqlFile(tx, file);
    }
  });
}

/** Whatever leaves a mark on the chain is done for real. Gives a guest whose payout is not mined. */
async function useBundles(bren: Serving) {
  const { sql } = bren;
  const anvil = createTestClient({ mode: 'anvil', transport: http(bren.rpcUrl) }).extend(
    walletActions,
  );
  await Promise.all(traffic.PLATFORMS.map((platform) => traffic.expectTip(bren, platform)));
  await traffic.expectPaid(bren, await traffic.redeem(bren));

  const revoked = await traffic.startEpoch(sql);
  await traffic.expectPublished(bren, revoked);
  const [epoch] = await sql`select root, address from bren.epochs, bren.distributor`;
  const [account] = await anvil.getAddresses();
  await anvil.writeContract({
    address: epoch!.address,
    abi: traffic.DISTRIBUTOR_ABI,
    functionName: 'revoke',
    args: [epoch!.root],
    account: account!,
    chain: null,
  });
  await sql`update bren.distributor set read_at = null`;
  await traffic.expectEpochStatus(bren, revoked, 'revoked');
  await traffic.expectPublished(bren, await traffic.startEpoch(sql));

  await anvil.setAutomine(false);
  const guest = await traffic.redeem(bren);
  await traffic.expectPayoutStatus(bren, guest, 'sending');
  return guest;
}

export async function makeCommunity(release: Checkout, folder: string) {
  const [parts, services] = [new Parts(), new Parts()];
  try {
    const home = await createHome(parts, release, join(folder, 'home'));
    const { sql, dbUrl } = home;
    const chain = await release.call('provideChain', parts, chainOptions(home));
    await addRows(sql, 'history');
    await parts.add(services);
    const waitingGuest = await useBundles(await serveBundles(services, release, home, chain));
    // With no worker, what is queued from here on stays queued.
    await services.stop();
    const waitingEpoch = await traffic.startEpoch(sql);
    await addRows(sql, 'unfinished');

    const backup = join(folder, 'backup.jsonl.gz');
    await release.call('exportCommunity', dbUrl, backup);
    return {
      folder: home.folder,
      backup,
      waitingGuest,
      waitingEpoch,
      contents: await readContents(sql),
      missingKinds: await missingKinds(sql),
    };
  } finally {
    await parts.stop();
  }
}

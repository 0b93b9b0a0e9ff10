// Each release makes a community with its own code. The tests take it from there, in order.
import { chmod, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { applyMigrations, applyPending, readMigrations } from '#cli/database/migrations.ts';
import { prepareLikeSupabase } from '#cli/database/platform.ts';
import { startPostgres } from '#cli/database/server.ts';
import { fileChecksum, readReleases } from '#cli/generate/releases.ts';
import { MIGRATIONS_DIR, RELEASES_FILE } from '#cli/lib/paths.ts';
import { provideChain } from '#local/stack/chain.ts';
import { dataDirOf, migrateDatabase } from '#local/stack/database.ts';
import { Parts } from '#cli/lib/parts.ts';
import { loadSecrets } from '#local/stack/secrets.ts';
import { findFreePorts } from '#cli/lib/ports.ts';
import { runBren } from '../moving-in/helpers.ts';
import { createEmptyDatabase } from '../support/database.ts';
import { ledgerOn, person } from '../support/ledger.ts';
import { makeCommunity } from './community.ts';
import { differencesFrom } from './contents.ts';
import { missingKinds } from './kinds.ts';
import { chainOptions, connectTo, log, serveBundles } from './release-stack.ts';
import type { Home, Serving } from './release-stack.ts';
import { checkOut, type Checkout } from './release.ts';
import {
  expectEventually,
  expectPaid,
  expectPublished,
  expectTip,
  PLATFORMS,
  redeem,
  startEpoch,
} from './traffic.ts';

const releases = await readReleases(RELEASES_FILE);

async function applyHarmfulMigration(dbUrl: string, text: string) {
  const harmful = { path: 'harmful.sql', version: '29990101000000', name: 'harmful', text };
  await applyPending(dbUrl, [...(await readMigrations(MIGRATIONS_DIR)), harmful]);
}

describe.each(releases.map(({ commit }, place) => [commit, place] as const))(
  'release %s',
  (commit, place) => {
    const parts = new Parts();
    let release: Checkout;
    let community: Awaited<ReturnType<typeof makeCommunity>>;
    let upgraded: Home;
    let chain: { rpcUrl: string };
    let restored: Awaited<ReturnType<typeof createEmptyDatabase>>;
    let bren: Serving;

    beforeAll(async () => {
      const folder = await mkdtemp(join(tmpdir(), 'bren-upgrade-'));
      await parts.add({ stop: () => rm(folder, { recursive: true, force: true }) });
      // Under root, Postgres runs as another user, which has to pass through.
      await chmod(folder, 0o711);
      release = await checkOut(commit, join(folder, 'release'));
      community = await makeCommunity(release, folder);
    }, 300_000);
    afterAll(() => parts.stop());

    /** Today's `bren audit`, which also compares payouts and epochs with the chain. */
    async function expectAuditToPass(dbUrl: string) {
      expect(await runBren(dbUrl, 'audit', '--rpc-url', chain.rpcUrl)).toMatchObject({
        failed: false,
        stdout: expect.stringContaining('Every balance matches the ledger.'),
        stderr: '',
      });
    }

    test('the list has the checksums of the migrations in that commit', async () => {
      const files = await readMigrations(join(release.root, 'supabase/migrations'));
      expect(
        releases.slice(0, place + 1).flatMap(({ migrations }) => Object.entries(migrations)),
      ).toEqual(files.map(({ path, text }) => [path, fileChecksum(text)]));
    });

    test('its sample community has every kind of row', () => {
      expect(community.missingKinds).toEqual([]);
    });

    test('its data folder is upgraded whole, and passes the audit', async () => {
      const { folder } = community;
      const secrets = await loadSecrets(folder, {});
      const { url: dbUrl } = await parts.add(
        startPostgres({
          dataDir: dataDirOf(folder),
          port: await findFreePorts(),
          password: secrets.BREN_DB_PASSWORD,
        }),
      );
      await migrateDatabase(dbUrl, folder, log);
      upgraded = { folder, secrets, dbUrl, sql: await connectTo(parts, dbUrl) };
      const differences = await differencesFrom(community.contents, upgraded.sql);
      chain = await provideChain(parts, chainOptions(upgraded));
      expect(differences).toEqual([]);
      await expectAuditToPass(dbUrl);
    });

    test('its backup is restored whole, and passes the audit', async () => {
      restored = await createEmptyDatabase();
      await parts.add({ stop: restored.drop });
      await prepareLikeSupabase(restored.url);
      await applyMigrations(restored.url);
      expect(await runBren(restored.url, 'restore', community.backup, '--resume')).toMatchObject({
        failed: false,
        stdout: expect.stringContaining('Restored'),
      });
      expect(await differencesFrom(community.contents, restored.sql)).toEqual([]);
      await expectAuditToPass(restored.url);
    });

    test('a migration that loses or alters rows would be noticed, and so would a thin sample', async () => {
      await applyHarmfulMigration(
        restored.url,
        `delete from bren.outbox where status = 'dead';
      delete from bren.presses;
      update bren.tiers set allowance = 1 where name = 'FOLLOWER';
      alter table bren.frame_hosts drop allowed_at cascade;
      alter sequence bren.tips_id_seq restart`,
      );
      const differences = await differencesFrom(community.contents, restored.sql);
      expect(new Set(differences.map((line) => line.split(' ', 2).join(' ')))).toEqual(
        new Set([
          'bren.outbox lost',
          'bren.presses lost',
          'bren.tiers lost',
          'bren.frame_hosts cannot',
          'tips_id_seq would',
        ]),
      );
      expect(await missingKinds(restored.sql)).toEqual(
        expect.arrayContaining([`outbox: status = 'dead'`, 'presses: any row']),
      );
    });

    describe('its bundles, on the upgraded database', () => {
      beforeAll(async () => {
        bren = await serveBundles(parts, release, upgraded, chain);
      });

      test.each(PLATFORMS)('pay a tip on %s, and answer it', (platform) =>
        expectTip(bren, platform),
      );

      test('leave a held tip collectable in its own group, and a known name payable anywhere', async () => {
        const { see, tip, points } = ledgerOn(bren.sql);
        const [held] = await bren.sql`
          select external_id as id from bren.tips
          join bren.messages on messages.id = message_id join bren.chats on chats.id = chat_id
          where held_for = 'still_unseen'`;
        const inChat = (id: string) => ({
          chat: { id, title: null, isPrivate: false, botPresent: null },
        });
        const owner = person(900, 'still_unseen');
        await see(owner, inChat('-900'));
        expect(await points(owner)).toBe(0);
        await see(owner, inChat(held!.id));
        expect(await points(owner)).toBe(15);
        expect(await tip(owner, 1, 'user3', inChat('-900'))).toMatchObject({
          tips: [{ held: false }],
        });
      });

      test('finish the payout and the epoch that the upgrade interrupted', async () => {
        await expectPaid(bren, community.waitingGuest);
        await expectPublished(bren, community.waitingEpoch);
      });

      test('redeem a code, and pay it on the chain', async () => {
        await expectPaid(bren, await redeem(bren));
      });

      test('publish an epoch', async () => {
        await expectPublished(bren, await startEpoch(bren.sql));
      });

      test('hold a payout over the ceiling until that is raised', async () => {
        const { sql } = bren;
        await sql`select bren.set_ceiling('payouts', 0)`;
        const guest = await redeem(bren);
        await expectEventually(
          sql,
          'wake_worker',
          'select problem from bren.hold_notices where problem ~ $$ceiling$$',
          'larger_than_ceiling',
        );
        expect(await sql`select status from bren.payouts where address = ${guest}`).toEqual([
          { status: 'queued' },
        ]);
        await sql`select bren.set_ceiling('payouts', null)`;
        await expectPaid(bren, guest);
      });

      test('leave books that pass the audit', () => expectAuditToPass(bren.dbUrl));

      test('have paid codes that its backup lacks, which a restore must not pay again', async () => {
        const home = await createEmptyDatabase();
        await parts.add({ stop: home.drop });
        await prepareLikeSupabase(home.url);
        await applyMigrations(home.url);
        expect(
          await runBren(home.url, 'restore', community.backup, '--rpc-url', chain.rpcUrl),
        ).toMatchObject({
          failed: false,
          stdout: expect.stringMatching(/Found \d+ payouts? paid since/),
        });
        // Only the first release made transfers with no tag, which leave no code open.
        const [{ strays, open }] = await home.sql`
          select (select count(*)::integer from bren.stray_transactions) as strays,
            (select count(*)::integer from bren.code_states where state = 'open') as open`;
        expect(strays).toBeGreaterThan(0);
        expect(open === 0).toBe(place === 0);
      });

      test('would fail after a migration that drops a function they call', async () => {
        await applyHarmfulMigration(
          bren.dbUrl,
          `do $$ declare doomed regprocedure; begin
          for doomed in select oid from pg_proc where proname in ('receive_message', 'receive_messages', 'redeem_code')
          loop execute format('drop function %s cascade', doomed); end loop;
        end $$`,
        );
        await expect(expectTip(bren, 'telegram')).rejects.toThrow('telegram answered 5');
        await expect(redeem(bren)).rejects.toThrow('redeem answered 5');
      });
    });
  },
);

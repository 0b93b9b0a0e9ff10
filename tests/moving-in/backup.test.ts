import { randomUUID } from 'node:crypto';
import { cp, readdir, readFile, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { exportCommunity } from '#cli/backup/export.ts';
import { restoreCommunity } from '#cli/backup/restore.ts';
import { applyMigrations } from '#cli/database/migrations.ts';
import { prepareLikeSupabase } from '#cli/database/platform.ts';
import { MIGRATIONS_DIR } from '#cli/lib/paths.ts';
import { newAdmin } from '../admin/helpers.ts';
import { addSampleToken, january, officeOn, redeem } from '../support/affiliates.ts';
import { expectCleanAudit, freshLedger, ledgerOn, person } from '../support/ledger.ts';
import { createEmptyDatabase } from '../support/database.ts';
import { setClock, temporaryFolder } from '../support/index.ts';
import { contentsOf, runBren } from './helpers.ts';

const [ana, ben] = [person(1), person(2)];
const NEW_TABLE = `create table bren.sample (
  id integer generated always as identity, "Odd name" jsonb, member_id bigint references bren.members,
  twice integer generated always as (id * 2) stored)`;

async function emptyCommunity() {
  const ledger = await freshLedger();
  await setClock(ledger.sql, january(5));
  await ledger.sql.unsafe(NEW_TABLE);
  return ledger;
}

/** Tips of each kind, a link, an affiliate, a code, and payouts that are paid, signed and queued. */
async function exportedCommunity() {
  const ledger = await emptyCommunity();
  const { sql, tip, undo } = ledger;
  await addSampleToken(sql);
  const { admin, newAffiliate } = await officeOn(sql);
  await tip(ana, 10, ben, { value: 'teamwork', text: 'line\nbreaks \u2028 "quotes" \\ 🎉' });
  await tip(ana, 5, 'unseen');
  await tip(ben, 7, ana);
  await undo(ben);
  const affiliate = await newAffiliate(10n ** 30n);
  await affiliate.link('telegram', ben.id);
  const { codes } = await affiliate.createEvent([10n ** 24n + 1n, 2, 3, 4]);
  for (const { code } of codes.slice(0, 3)) await redeem(sql, code);
  const attempts = [1, 2].map((id) => ({
    nonce: id,
    payoutId: id,
    hash: `0x0${id}`,
    signedBytes: '0x',
    signedAtBlock: 1,
    gas: 1,
    maxFeePerGas: 1,
    maxPriorityFeePerGas: 1,
  }));
  await sql`select bren.open_nonces(31337, ${`0x${'fa'.repeat(20)}`}, ${sql.json(attempts)})`;
  await sql`select bren.settle_nonces('[{"id": 1, "hash": "0x01", "block": 2, "effect": "paid"}]')`;
  await sql`insert into bren.sample ("Odd name") values ('null'), (null), ('{"n": 1.10}')`;

  const file = join(await temporaryFolder(), 'bren.jsonl.gz');
  await exportCommunity(ledger.url, file);
  return { ...ledger, file, admin, affiliate, unusedCode: codes[3]!.code };
}

/** Like Supabase's `postgres`: it owns Bren's tables, may write Auth's, and is no superuser. */
async function asPlainOwner({ sql, url }: Awaited<ReturnType<typeof emptyCommunity>>) {
  const role = `owner_${randomUUID().slice(0, 8)}`;
  const tables = await sql`
    select table_name as tablename from information_schema.tables where table_schema = 'bren'`;
  await sql.unsafe(`
    create role ${role} login bypassrls password 'sample';
    grant usage on schema auth to ${role};
    grant select, insert, references on auth.users, auth.identities to ${role};
    grant execute on all functions in schema bren to ${role};
    alter schema bren owner to ${role};
    ${tables.map(({ tablename }) => `alter table bren.${tablename} owner to ${role}`).join(';')}`);
  return Object.assign(new URL(url), { username: role, password: 'sample' }).href;
}

const RULES = `select conrelid::regclass::text, conname, pg_get_constraintdef(oid) from pg_constraint
  where connamespace = 'bren'::regnamespace
  union all select tgrelid::regclass::text, tgname, tgenabled::text from pg_trigger where not tgisinternal order by 1, 2`;

test('everything comes back, with no superuser, and the community carries on', async () => {
  const old = await exportedCommunity();
  const home = await emptyCommunity();
  await exportCommunity(await asPlainOwner(old), old.file);
  expect((await stat(old.file)).mode & 0o777).toBe(0o600);
  await restoreCommunity(await asPlainOwner(home), old.file, { resume: true });

  expect(await contentsOf(home.sql, ['settings'])).toEqual(await contentsOf(old.sql, ['settings']));
  expect(await home.sql.unsafe(RULES)).toEqual(await old.sql.unsafe(RULES));
  const users = 'select id, email, email_confirmed_at from auth.users order by id';
  expect(await home.sql.unsafe(users)).toEqual(await old.sql.unsafe(users));
  expect(await home.sql`select version from bren.settings`).toEqual([{ version: 2 }]);

  await home.tip(ana, 1, [ben, person(3)]);
  expect([await home.points(ben), await home.remaining(ana)]).toEqual([11, 483]);
  expect(await redeem(home.sql, old.unusedCode)).toMatchObject({ amount: '4' });
});

test('what may have been sent since the backup waits for an admin', async () => {
  const old = await exportedCommunity();
  const { sql, url } = await emptyCommunity();
  // The new project's first admin has signed in already, and so has another id.
  const admin = await newAdmin(sql, old.admin.email);

  const { stdout, failed } = await runBren(url, 'restore', old.file);
  expect(stdout).toMatch(
    /could not be read.*\nHeld 1 payout.*\nHeld \d+ unsent.*\nPaused 1 event[^]*\nEvery balance matches/,
  );
  expect(failed).toBe(false);
  const statuses = async () =>
    (await sql`select status from bren.payouts order by id`.values()).flat();
  expect(await statuses()).toEqual(['paid', 'sending', 'failed']);
  expect(await sql`select from bren.outbox where status = 'pending'`).toHaveLength(0);

  // The old installation lost that nonce, and may have paid under another.
  await sql`
    select bren.settle_nonces(jsonb_agg(jsonb_build_object('id', id, 'hash', '0xother', 'block', 9, 'effect', 'no_effect')))
    from bren.payout_nonces where outcome is null`;
  expect(await admin.call('retry_payouts')).toBe(0);
  expect(await statuses()).toEqual(['paid', 'failed', 'failed']);

  const [held] = await sql`select max(id) as id from bren.payouts`;
  await admin.call('retry_payouts', { payout_id: held!.id });
  expect(await statuses()).toEqual(['paid', 'failed', 'queued']);
});

test('a bad file or a community in use is refused, and nothing changes', async () => {
  const old = await exportedCommunity();
  const { sql, url } = await emptyCommunity();
  const whole = await readFile(old.file);
  const text = gunzipSync(whole).toString();
  const before = await contentsOf(sql);

  await expect(restoreCommunity(old.url, old.file)).rejects.toThrow(/not empty.*bren\.ledger/);
  const cases: [Uint8Array | string, string][] = [
    [whole.subarray(0, -200), 'cut short'],
    [gzipSync(text.replace(/.*\n$/, '')), 'cut short'],
    [gzipSync(text.replace('breaks', 'broken')), 'damaged in the rows of bren.messages'],
    [gzipSync(text.replace('"end":true', '"more":1,"end":true')), 'damaged'],
    [whole.with(-6, whole.at(-6)! ^ 1), 'damaged'],
    [gzipSync(text.replace('"version":1', '"version":2')), 'is in format 2'],
    ['fid,tier\n', 'not made by `bren export`'],
    ['', 'cut short'],
  ];
  for (const [content, message] of cases) {
    await writeFile(`${old.file}.bad`, content);
    await expect(restoreCommunity(url, `${old.file}.bad`)).rejects.toThrow(message);
  }

  // These fail part of the way through.
  await sql`alter table bren.tips add constraint sample check (amount < 10)`;
  await expect(restoreCommunity(url, old.file)).rejects.toThrow('"sample"');
  await sql`alter table bren.sample rename "Odd name" to other`;
  await expect(restoreCommunity(url, old.file)).rejects.toThrow(
    'the column "Odd name" of bren.sample',
  );
  expect(await contentsOf(sql)).toEqual(before);
  expect(await sql`select from auth.users`).toHaveLength(0);
});

test('tips that arrive during an export are wholly in it or wholly out', async () => {
  const old = await emptyCommunity();
  const file = join(await temporaryFolder(), 'bren.jsonl.gz');
  await old.tip(ana, 1, ben);
  // The export takes its snapshot, then waits here while a tip commits.
  const { exporting } = await old.sql.begin(async (holder) => {
    await holder`lock table bren.sample`;
    const exporting = exportCommunity(old.url, file);
    const waiting = () =>
      old.sql`select from pg_locks where not granted and relation = 'bren.sample'::regclass`;
    await expect.poll(waiting, { timeout: 30_000 }).toHaveLength(1);
    await old.tip(ana, 2, ben);
    return { exporting };
  });
  await exporting;

  const home = await emptyCommunity();
  await restoreCommunity(home.url, file);
  expect(await home.points(ben)).toBe(1);
});

async function migrated(migrations: string) {
  const database = await createEmptyDatabase();
  onTestFinished(database.drop);
  await prepareLikeSupabase(database.url);
  await applyMigrations(database.url, migrations);
  return database;
}

test('an older export goes through the later migrations, and a newer one is refused', async () => {
  const later = await temporaryFolder({
    '29990101000000_sample.sql': `
      alter table bren.messages rename text to body;
      alter table bren.tips add doubled integer;
      update bren.tips set doubled = amount * 2;
      alter table bren.tips alter doubled set not null`,
  });
  await cp(MIGRATIONS_DIR, later, { recursive: true });
  const folder = await temporaryFolder();
  const [old, home] = [await migrated(MIGRATIONS_DIR), await migrated(later)];
  await ledgerOn(old.sql).tip(ana, 10, ben, { text: 'Sample' });
  await exportCommunity(old.url, join(folder, 'old.gz'));

  const restored = await restoreCommunity(home.url, join(folder, 'old.gz'), {
    migrationsDir: later,
  });
  expect(restored.upgrades).toBe(1);
  expect(await home.sql`select body, doubled from bren.messages, bren.tips`).toEqual([
    { body: 'Sample', doubled: 20 },
  ]);
  await expectCleanAudit(home.sql);

  await exportCommunity(home.url, join(folder, 'new.gz'));
  await expect(restoreCommunity(old.url, join(folder, 'new.gz'))).rejects.toThrow(
    'made at migration 29990101000000',
  );
  await old.sql`alter schema bren rename to elsewhere`;
  await expect(exportCommunity(old.url, join(folder, 'none.gz'))).rejects.toThrow(
    'Apply the migrations',
  );
  expect(await readdir(folder)).toEqual(['new.gz', 'old.gz']);
}, 120_000);

test('an export is refused when one of its migrations differs here', async () => {
  const withSample = async (sql: string, more = {}) => {
    const folder = await temporaryFolder({ '29990101000000_sample.sql': sql, ...more });
    await cp(MIGRATIONS_DIR, folder, { recursive: true });
    return folder;
  };
  const [one, other] = [
    'update bren.tiers set allowance = 1;',
    'update bren.tiers set allowance = 2;',
  ];
  const later = { '29990102000000_later.sql': 'select 1;' };
  const file = join(await temporaryFolder(), 'bren.jsonl.gz');
  const old = await migrated(await withSample(one));
  await exportCommunity(old.url, file);

  const home = await migrated(await withSample(other));
  const before = await contentsOf(home.sql);
  expect(await runBren(home.url, 'restore', file)).toMatchObject({
    failed: true,
    stderr: expect.stringContaining('a different migration 29990101000000_sample'),
  });
  expect(await contentsOf(home.sql)).toEqual(before);

  // The Supabase CLI records the same file as trimmed statements.
  await old.sql`
    update supabase_migrations.schema_migrations set statements = array[${one.slice(0, -1)}] where name = 'sample'`;
  await restoreCommunity(old.url, file);

  // Here the database agrees with the export, and the files that would upgrade it do not.
  await applyMigrations(old.url, await withSample(one, later));
  await expect(
    restoreCommunity(old.url, file, { migrationsDir: await withSample(other, later) }),
  ).rejects.toThrow('a different 29990101000000_sample.sql');
});

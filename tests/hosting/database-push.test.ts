import { randomUUID } from 'node:crypto';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { applyMigrations } from '../../cli/database/migrations.ts';
import { prepareLikeSupabase } from '../../cli/database/platform.ts';
import { supabaseCli, withoutTls } from '../../cli/supabase-cli.ts';
import { createEmptyDatabase, type TestDatabase } from '../support/database.ts';
import { balances, sendFirstTip } from '../support/first-tip.ts';
import { startBren } from '../support/index.ts';

let database: TestDatabase;
let ownerUrl: string;

/** A hosted project's `postgres` role is no superuser, so the push runs as a role like it. */
async function createProjectOwner({ url, sql }: TestDatabase): Promise<string> {
  const owner = new URL(url);
  const name = owner.pathname.slice(1);
  owner.username = `${name}_owner`;
  owner.password = randomUUID();
  await sql.unsafe(`
    create role ${owner.username} login password '${owner.password}'
      createrole bypassrls in role anon, authenticated, service_role;
    alter database ${name} owner to ${owner.username};
    grant select, references, trigger on auth.users to ${owner.username};`);
  return owner.href;
}

const securityIssues = () =>
  supabaseCli([
    'issues',
    '--type=security',
    '--severity=warning',
    '--fail-on=warning',
    `--remote=${withoutTls(database.url)}`,
  ]);

beforeAll(async () => {
  database = await createEmptyDatabase();
  await prepareLikeSupabase(database.url);
  ownerUrl = await createProjectOwner(database);
  await supabaseCli(['db', 'push', '--yes', `--remote=${withoutTls(ownerUrl)}`]);
});
afterAll(() => database.drop());

test('the local stack reads the history of `supabase db push` as its own', async () => {
  expect(await applyMigrations(database.url)).toEqual([]);
});

test('`supabase issues` finds no security warning, though it would find one', async () => {
  await expect(securityIssues()).resolves.toContain('security: complete');

  await database.sql`create function public.sample_careless() returns int language sql as 'select 1'`;
  onTestFinished(async () => {
    await database.sql`drop function public.sample_careless`;
  });
  await expect(securityIssues()).rejects.toThrow('Function Search Path Mutable');
});

test('the pushed database records a tip', async () => {
  const bren = await startBren({ dbUrl: database.url, env: { SUPABASE_DB_URL: ownerUrl } });
  onTestFinished(bren.stop);
  await sendFirstTip(bren);
  expect(await balances(bren)).toEqual({ alice: 50, bobHasLeft: 450 });
});

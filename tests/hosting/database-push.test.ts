import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { applyMigrations } from '#cli/database/migrations.ts';
import { prepareLikeSupabase } from '#cli/database/platform.ts';
import { supabaseCli, withoutTls } from '#cli/lib/supabase-cli.ts';
import { createEmptyDatabase, type TestDatabase } from '../support/database.ts';
import { createProjectOwner } from './project-owner.ts';

let database: TestDatabase;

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
  const ownerUrl = await createProjectOwner(database);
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

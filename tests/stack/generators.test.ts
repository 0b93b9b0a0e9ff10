import { appendFile, readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { applyMigrations } from '../../cli/database/migrations.ts';
import { applySchemas } from '../../cli/database/schemas.ts';
import { findDrift } from '../../cli/generate/drift.ts';
import { addMigration, regenerate } from '../../cli/generate/generate.ts';
import { createEmptyDatabase } from '../support/database.ts';
import { temporaryFolder, writeFiles } from '../support/temporary.ts';

test('drift in structure, seeded rows and types is found, and a migration mends it', async () => {
  const root = await temporaryFolder({
    'schemas/010_base/tables.sql': `
      create schema bren;
      create table bren.tiers (
        name text primary key,
        id uuid default gen_random_uuid(),
        added_at timestamptz default now(),
        added_by uuid references auth.users
      );
      insert into bren.tiers (name) values ('ALLIES');`,
  });
  const project = {
    schemasDir: join(root, 'schemas'),
    migrationsDir: join(root, 'migrations'),
    typesFile: join(root, 'types.ts'),
  };
  await regenerate(project);

  const seed = `insert into bren.tiers (name) values ('FOLLOWER');`;
  await writeFiles(project.schemasDir, {
    '020_more/more.sql': `
      create view public.tier_names as select name from bren.tiers;
      create function bren.answer() returns integer language sql return 42;
      ${seed}`,
  });
  expect(await findDrift(project)).toEqual([
    expect.stringContaining('bren.answer'),
    expect.stringMatching(/\n\+ bren\.tiers .*FOLLOWER[^\n]*$/),
    'The generated types are out of date.',
  ]);

  expect((await addMigration(project, 'more')).join('\n')).toMatch(/by hand:\n.*FOLLOWER/);
  const [, added] = (await readdir(project.migrationsDir)).sort();
  await appendFile(join(project.migrationsDir, added!), seed);
  expect(await readFile(project.typesFile, 'utf8')).toContain('tier_names');

  // Rewriting the baseline now would create the view twice.
  await regenerate(project);
  expect(await findDrift(project)).toEqual([]);
});

test('migrations apply once each, whole or not at all, and may not change', async () => {
  const { url, sql, drop } = await createEmptyDatabase();
  onTestFinished(drop);
  const folder = await temporaryFolder({
    '1_first.sql': 'create table first (id integer);',
    '2_second.sql': 'create table second (id integer); select 1 / 0;',
  });
  await expect(applyMigrations(url, folder)).rejects.toThrow('2_second.sql: division by zero');

  await writeFiles(folder, { '2_second.sql': 'create table second (id integer);' });
  expect(await applyMigrations(url, folder)).toEqual(['2_second.sql']);
  expect(await sql`select version, name from supabase_migrations.schema_migrations`).toEqual([
    { version: '1', name: 'first' },
    { version: '2', name: 'second' },
  ]);

  await writeFiles(folder, { '1_first.sql': 'create table first (id bigint);' });
  await expect(applyMigrations(url, folder)).rejects.toThrow('1_first.sql has changed');
});

test('an error in a schema file names the file and the line', async () => {
  const { url, drop } = await createEmptyDatabase();
  onTestFinished(drop);
  const folder = await temporaryFolder({ 'topic/typo.sql': 'select 1;\n\nselct 2;' });
  await expect(applySchemas(url, folder)).rejects.toThrow('topic/typo.sql:3: syntax error');
});

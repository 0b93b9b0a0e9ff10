import { expect, onTestFinished, test } from 'vitest';
import { applyMigrations } from '#cli/database/migrations.ts';
import { applySchemas } from '#cli/database/schemas.ts';
import { createEmptyDatabase } from '../support/database.ts';
import { temporaryFolder, writeFiles } from '../support/temporary.ts';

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

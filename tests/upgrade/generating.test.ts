import { readFile } from 'node:fs/promises';
import { expect, onTestFinished, test } from 'vitest';
import { applyMigrations, applyPending, readMigrations } from '#cli/database/migrations.ts';
import { prepareLikeSupabase } from '#cli/database/platform.ts';
import { diffCatalogues } from '#cli/generate/compare.ts';
import { findDrift } from '#cli/generate/drift.ts';
import { addMigration, redoMigration } from '#cli/generate/generate.ts';
import { supabaseCli, withoutTls } from '#cli/lib/supabase-cli.ts';
import { createEmptyDatabase } from '../support/database.ts';
import { temporaryFolder, writeFiles } from '../support/temporary.ts';
import { RELEASED, sampleProject } from './sample-project.ts';

async function emptyDatabase() {
  const database = await createEmptyDatabase();
  onTestFinished(database.drop);
  return database;
}

test('a new enum value and its first use are two migrations, which apply', async () => {
  const schema = (values: string) => `
    create schema bren;
    create type bren.platform as enum (${values});
    create table bren.identities (platform bren.platform, external_id text);`;
  const { project, files, setSchema } = await sampleProject(schema(`'slack', 'email'`));
  await setSchema(`${schema(`'irc', 'it''s', 'slack', 'email', 'discord'`)}
    create index discord_accounts on bren.identities (external_id) where platform = 'discord';`);
  await addMigration(project, 'discord');
  const written = await files();
  expect(written.join(' ')).toMatch(
    /first\.sql \d{14}_discord_enum_values\.sql \d{14}_discord\.sql$/,
  );

  // As one migration, Postgres refuses them.
  const migrations = await readMigrations(project.migrationsDir);
  const [first, values, use] = migrations;
  const local = await emptyDatabase();
  await prepareLikeSupabase(local.url);
  const joined = { ...use!, text: `${values!.text}${use!.text}` };
  await expect(applyPending(local.url, [first!, joined])).rejects.toThrow(
    'unsafe use of new value',
  );
  expect(await applyMigrations(local.url, project.migrationsDir)).toEqual(written.slice(1));

  const hosted = await emptyDatabase();
  const cwd = await temporaryFolder({
    'supabase/config.toml': 'project_id = "sample"',
    ...Object.fromEntries(
      migrations.map(({ path, text }) => [`supabase/migrations/${path}`, text]),
    ),
  });
  await supabaseCli(['db', 'push', '--yes', `--remote=${withoutTls(hosted.url)}`], { cwd });
  expect(await applyMigrations(hosted.url, project.migrationsDir)).toEqual([]);

  for (const { sql } of [local, hosted]) {
    expect(
      await sql`select enum_range(null::bren.platform)::text as values, to_regclass('bren.discord_accounts') as index`,
    ).toEqual([{ values: "{irc,it's,slack,email,discord}", index: 'bren.discord_accounts' }]);
  }

  await setSchema(schema(`'slack', 'email'`));
  await redoMigration(project);
  expect(await files()).toEqual([RELEASED]);
});

test('seeded rows and a rename are written by hand, and outlive a redo', async () => {
  const schema = (column: string) => `
    create schema bren;
    create table bren.jobs (
      name text primary key, ${column} text,
      id uuid default gen_random_uuid(), added_at timestamptz default now());
    create function bren.schedule_jobs() returns void language plpgsql as 'begin end';
    insert into bren.jobs (name) values ('prune');`;
  const sample = await sampleProject(schema('note'));
  const { project, files, newestText, writeByHand } = sample;
  const seed = `insert into bren.jobs (name) values ('expire');`;
  await sample.setSchema(`${schema('purpose')} ${seed}
    create view public.job_names as select name from bren.jobs;`);
  expect(await findDrift(project)).toEqual([
    expect.stringContaining('job_names'),
    expect.stringMatching(/\n\+ bren\.jobs .*expire/),
    'The generated types are out of date.',
  ]);

  const report = (await addMigration(project)).join('\n');
  expect(report).toMatch(/These lose data.*\n.*DROP COLUMN "note"/);
  expect(report).toMatch(/by hand[^]*put new columns last[^]*\+ bren\.jobs .*expire/);
  expect(await readFile(project.typesFile, 'utf8')).toContain('job_names');
  const written = await files();
  expect(written).toEqual([RELEASED, expect.stringMatching(/^\d{14}_schema_changes\.sql$/)]);
  expect((await addMigration(project))[0]).toContain('is not finished');

  await writeByHand('before', 'alter table bren.jobs rename note to purpose;');
  await writeByHand('after', seed);
  expect(await redoMigration(project)).toHaveLength(1);
  expect(await newestText()).not.toMatch(/DROP COLUMN|still differ/);
  expect(await newestText()).toMatch(
    /rename note[^]*job_names[^]*'expire'[^]*schedule_jobs\(\);\n$/,
  );
  expect(await addMigration(project, 'nothing')).toEqual([
    expect.stringContaining('already match'),
  ]);
  expect(await files()).toEqual(written);
});

test('grants, comments, policies and settings are carried, and drift finds what is not', async () => {
  const { project, setSchema, writeByHand } = await sampleProject(`
    create schema bren;
    create table bren.tips (id integer, note text);
    grant select on bren.tips to anon;
    create policy reading on bren.tips for select using (id > 1);
    create function bren.answer() returns integer language sql as 'select 1';
    comment on function bren.answer is 'Old';`);
  const schema = (columns: string) => `
    create schema bren;
    create table bren.tips (${columns});
    alter table bren.tips enable row level security, alter note set storage external;
    grant select (id) on bren.tips to authenticated;
    create policy reading on bren.tips for select to authenticated using (id > 2);
    create function bren.answer() returns integer
      language sql security definer set search_path = '' as 'select 1';
    revoke execute on function bren.answer from public;
    grant execute on function bren.answer to anon;
    comment on function bren.answer is 'New';`;
  await setSchema(schema('id integer, amount integer, note text'));
  await addMigration(project);
  const [drift, ...more] = await findDrift(project);
  expect([drift!.match(/^[-+] [^:]*/gm), more]).toEqual([
    ['-', '+'].flatMap((side) => [
      `${side} column bren.tips.note`,
      `${side} column order of bren.tips`,
    ]),
    [],
  ]);

  await setSchema(schema('id integer, note text, amount integer'));
  await writeByHand('after', 'alter table bren.tips alter note set storage external;');
  await redoMigration(project);
  expect(await findDrift(project)).toEqual([]);
});

test('new columns keep their order, and a view that prints unlike itself is no difference', async () => {
  const released = `
    create schema bren;
    create function bren.now() returns timestamptz language sql as 'select now()';
    create table bren.tips (id integer);`;
  const { project, setSchema } = await sampleProject(released);
  await setSchema(`${released}
    create type bren.mood as enum ('good');
    create function bren.code() returns text language plpgsql as $$ begin perform 1;\n\nreturn ''; end $$;
    alter table bren.tips add at timestamptz not null default bren.now(), add mood bren.mood, add note text;
    create table bren.prompts (
      id integer primary key, at timestamptz default bren.now(), code text default bren.code(),
      mood bren.mood, amount numeric(78, 0) check (amount > 0));
    create index on bren.prompts (amount);
    create view bren.times as select at, null::timestamptz as ended from bren.prompts
      union all select at, null::timestamptz from bren.tips;
    create view bren.widths as values (1, 32), (32, 1024);`);
  expect(await addMigration(project)).toEqual([expect.stringContaining('Review before')]);
  expect(await findDrift(project)).toEqual([]);
});

test('the comparison of catalogues sees each kind of change', async () => {
  const base = `
    create type mood as enum ('good');
    create type pair as (one integer);
    create domain address as text;
    create table tips (id integer generated always as identity, note text);
    create view notes as select note from tips;
    create policy reading on tips using (true);
    create function stamp() returns trigger language plpgsql as 'begin return new; end';
    create trigger stamping before insert on tips execute function stamp();`;
  const [before, after] = [await emptyDatabase(), await emptyDatabase()];
  for (const { sql } of [before, after]) await sql.unsafe(base);
  for (const change of [
    'grant select on tips to public',
    'grant update (note) on tips to public',
    'grant usage on sequence tips_id_seq to public',
    'grant create on schema public to public',
    'revoke execute on function stamp from public',
    'alter default privileges revoke execute on functions from public',
    `comment on function stamp is 'Sample'`,
    `comment on column tips.note is 'Sample'`,
    `alter function stamp set search_path = ''`,
    'alter function stamp security definer',
    'alter function stamp cost 5',
    'alter policy reading on tips using (id > 1)',
    'alter table tips enable row level security',
    'alter table tips disable trigger stamping',
    'alter table tips set (fillfactor = 50)',
    'alter table tips add check (id > 0)',
    'alter table tips alter id set increment by 2',
    `alter table tips alter note set default ''`,
    'create index on tips (note)',
    'create or replace view notes as select note from tips where id > 1',
    'alter view notes set (security_invoker)',
    `alter type mood add value 'better'`,
    'alter type pair add attribute two integer',
    `alter domain address add check (value <> '')`,
  ]) {
    expect(await diffCatalogues(before.url, after.url)).toBe('');
    await after.sql.unsafe(change);
    expect(await diffCatalogues(before.url, after.url), change).not.toBe('');
    await before.sql.unsafe(change);
  }
});

test('a bad name, and a redo that would lose hand-written SQL, are refused', async () => {
  const { project } = await sampleProject('create schema bren;');
  await expect(addMigration(project, 'Two words')).rejects.toThrow('takes a-z, 0-9 and _');
  await writeFiles(project.migrationsDir, { '20260102000000_by_hand.sql': 'select 1;' });
  await expect(redoMigration(project)).rejects.toThrow('by_hand.sql could lose hand-written SQL');
});

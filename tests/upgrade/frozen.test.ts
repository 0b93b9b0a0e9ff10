import { execFileSync } from 'node:child_process';
import { appendFile, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { findDrift } from '#cli/generate/drift.ts';
import { addMigration, redoMigration } from '#cli/generate/generate.ts';
import { releaseHead } from '#cli/generate/release-head.ts';
import { readReleases, unreleasedMigrations } from '#cli/generate/releases.ts';
import { PROJECT } from '#cli/generate/scratch-databases.ts';
import { RELEASED, sampleProject } from './sample-project.ts';

const SCHEMA = 'create schema bren;';

test("Bren's released migrations are as they were released", async () => {
  expect(await readReleases(PROJECT.releasesFile)).not.toEqual([]);
  await unreleasedMigrations(PROJECT);
});

const add = (name: string) => (file: string) => writeFile(join(file, '..', name), 'select 1;');

test.each<[string, (file: string) => Promise<void>, string]>([
  ['changed', (file) => appendFile(file, '\n'), `${RELEASED} is released, and has changed`],
  ['deleted', (file) => rm(file), `${RELEASED} is released, and has been deleted`],
  ['renamed', (file) => rename(file, file.replace('first', 'other')), 'deleted or renamed'],
  ['preceded', add('20251231000000_early.sql'), `early.sql must sort after ${RELEASED}`],
  ['preceded in number only', add('3_short.sql'), '3_short.sql must sort after'],
  ['preceded in name only', add('100000000000000_long.sql'), 'long.sql must sort after'],
  ['given a twin', add('20260101000000_twin.sql'), 'have the same timestamp'],
])('a released migration that is %s stops the check and the generator', async (_, harm, fault) => {
  const { project } = await sampleProject(SCHEMA);
  await harm(join(project.migrationsDir, RELEASED));
  for (const run of [findDrift, addMigration, redoMigration]) {
    await expect(run(project)).rejects.toThrow(fault);
  }
});

test('a missing or malformed list of releases is an error, not an empty list', async () => {
  const { project } = await sampleProject(SCHEMA);
  await writeFile(project.releasesFile, '[{"commit": "32f5b31", "migrations": {}}]');
  await expect(findDrift(project)).rejects.toThrow('40 hex digits');
  await rm(project.releasesFile);
  await expect(findDrift(project)).rejects.toThrow('Cannot read the list of releases');
});

test('releasing a commit freezes its migrations', async () => {
  const { root, project, files, setSchema } = await sampleProject(SCHEMA);
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'user.name=Sample', '-c', 'user.email=a@sample.example', ...args], {
      cwd: root,
      encoding: 'utf8',
    }).trim();
  await setSchema(`${SCHEMA} create table bren.more ();`);
  await addMigration(project);
  git('init', '--quiet');
  await expect(releaseHead(project)).rejects.toThrow('Commit these first');

  git('add', '.');
  git('commit', '--quiet', '--no-gpg-sign', '--message=Sample');
  await releaseHead(project);
  expect((await readReleases(project.releasesFile))[1]).toEqual({
    commit: git('rev-parse', 'HEAD'),
    migrations: { [(await files())[1]!]: expect.any(String) },
  });
  await expect(redoMigration(project)).rejects.toThrow('Every migration is released');
});

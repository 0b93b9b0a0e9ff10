// The list of releases, which freezes their migrations and tells tests/upgrade what to upgrade from.
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import * as z from 'zod';
import { readMigrations, type Migration } from '../database/migrations.ts';
import { CliError, messageOf } from '../lib/errors.ts';
import { writeAtomically } from '../lib/files.ts';
import type { Project } from './scratch-databases.ts';

const releaseEntry = z.object({
  commit: z.string().regex(/^[0-9a-f]{40}$/, 'A commit is written in full, as 40 hex digits.'),
  /** The SHA-256 of each file that this release added. */
  migrations: z.record(z.string(), z.string().regex(/^[0-9a-f]{64}$/)),
});
export type Release = z.infer<typeof releaseEntry>;

type Files = Pick<Project, 'migrationsDir' | 'releasesFile'>;

export const fileChecksum = (text: string): string =>
  createHash('sha256').update(text).digest('hex');

/** Oldest first. */
export async function readReleases(file: string): Promise<Release[]> {
  try {
    return z.array(releaseEntry).parse(JSON.parse(await readFile(file, 'utf8')));
  } catch (error) {
    const cause = error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error);
    throw new CliError(`Cannot read the list of releases, ${file}: ${cause}`);
  }
}

/** The migrations that may still change. Throws unless the released ones are as they were released. */
export async function unreleasedMigrations(project: Files): Promise<Migration[]> {
  const releases = await readReleases(project.releasesFile);
  const frozen = new Map(releases.flatMap(({ migrations }) => Object.entries(migrations)));
  const migrations = await readMigrations(project.migrationsDir);
  const faults: string[] = [];

  for (const [file, checksum] of frozen) {
    const found = migrations.find(({ path }) => path === file);
    if (!found) faults.push(`${file} is released, and has been deleted or renamed. Put it back.`);
    else if (fileChecksum(found.text) !== checksum) {
      faults.push(`${file} is released, and has changed. Put it back, and add a migration.`);
    }
  }

  const unreleased = migrations.filter(({ path }) => !frozen.has(path));
  const newest = [...frozen.keys()].sort().at(-1) ?? '';
  for (const { path, version } of unreleased) {
    // Files apply in the order of their names, and Supabase's history is kept by number.
    if (path < newest || Number(version) <= Number.parseInt(newest)) {
      faults.push(`${path} must sort after ${newest}, which is released. Give it a later time.`);
    }
  }

  if (faults.length > 0) throw new CliError(faults.join('\n'));
  return unreleased;
}

/** Lists a commit as released, with the migrations that are not frozen yet. Returns their names. */
export async function recordRelease(project: Files, commit: string): Promise<string[]> {
  const releases = await readReleases(project.releasesFile);
  if (releases.some((release) => release.commit === commit)) {
    throw new CliError(`${commit} is already listed as released.`);
  }
  const added = await unreleasedMigrations(project);
  const migrations = Object.fromEntries(added.map(({ path, text }) => [path, fileChecksum(text)]));
  const list = [...releases, releaseEntry.parse({ commit, migrations })];
  await writeAtomically(project.releasesFile, `${JSON.stringify(list, null, 2)}\n`);
  return Object.keys(migrations);
}

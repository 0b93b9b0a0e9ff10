import { join } from 'node:path';
import { readSqlFiles } from '../database/sql-files.ts';
import { CliError } from '../errors.ts';
import { writeAtomically } from '../system/files.ts';
import { diffSeeds, diffStructure } from './compare.ts';
import { generateTypes } from './types.ts';
import { withWorkbench, type Project } from './workbench.ts';

const BASELINE = '20261220000000_baseline.sql';

/** Rewrites the types and the baseline migration. Returns what it did, a line each. */
export async function regenerate(project: Project): Promise<string[]> {
  await withWorkbench(project, async (bench) => writeTypes(project, await bench.fromSchemas()));

  // Later migrations build on the baseline as it was when they were written.
  if ((await readSqlFiles(project.migrationsDir)).some(({ path }) => path !== BASELINE)) {
    return ['Wrote the types. The baseline is released: add to it with --migration <name>.'];
  }
  const sections = (await readSqlFiles(project.schemasDir)).map(
    ({ path, text }) => `-- ${path}\n\n${text.trim()}\n`,
  );
  const header = '-- Generated from supabase/schemas by `npm run generate`. Do not edit.\n';
  await writeAtomically(join(project.migrationsDir, BASELINE), [header, ...sections].join('\n'));
  return [`Wrote the types and ${BASELINE}.`];
}

/** Rewrites the types, and adds a migration with what the schemas have and the migrations lack. */
export async function addMigration(project: Project, name: string): Promise<string[]> {
  if (!/^[a-z0-9_]+$/.test(name)) {
    throw new CliError(
      `A migration's name takes a-z, 0-9 and _, which "${name}" does not keep to.`,
    );
  }
  return withWorkbench(project, async (bench) => {
    const [current, wanted] = [await bench.fromMigrations(), await bench.fromSchemas()];
    await writeTypes(project, wanted);
    const structure = await diffStructure(current, wanted);
    const seeds = await diffSeeds(current, wanted);
    if (!structure && !seeds) return ['Wrote the types. The migrations already match the schemas.'];

    const file = `${await nextVersion(project)}_${name}.sql`;
    const reminder = seeds && `Write the statements for these differences by hand:\n${seeds}`;
    const text = [structure, reminder && reminder.replace(/^/gm, '-- ')].filter(Boolean);
    await writeAtomically(join(project.migrationsDir, file), `${text.join('\n\n')}\n`);
    return [`Wrote the types and ${file}. Review it before you commit.`, reminder].filter(Boolean);
  });
}

async function writeTypes(project: Project, url: string): Promise<void> {
  await writeAtomically(project.typesFile, await generateTypes(url));
}

/** The time, as the Supabase CLI writes it, unless that would sort before an existing migration. */
async function nextVersion(project: Project): Promise<number> {
  const now = Number(new Date().toISOString().replace(/\D/g, '').slice(0, 14));
  const existing = await readSqlFiles(project.migrationsDir);
  return Math.max(now, ...existing.map(({ path }) => Number.parseInt(path) + 1));
}

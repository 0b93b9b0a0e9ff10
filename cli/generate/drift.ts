import { readMigrations } from '../database/migrations.ts';
import { readIfPresent } from '../lib/files.ts';
import { diffCatalogues, diffSeeds, diffStructure } from './compare.ts';
import { unreleasedMigrations } from './releases.ts';
import { generateTypes } from './types.ts';
import { withScratchDatabases, type Project } from './scratch-databases.ts';

/**
 * Describes each way in which the migrations and the types have fallen behind the schemas. Throws
 * if a released migration is not as it was released.
 */
export async function findDrift(project: Project): Promise<string[]> {
  await unreleasedMigrations(project);
  const migrations = await readMigrations(project.migrationsDir);
  return withScratchDatabases(project, async (scratch) => {
    const [current, wanted] = [
      await scratch.fromMigrations(migrations),
      await scratch.fromSchemas(),
    ];
    const [structure, catalogue, seeds, types, committedTypes] = await Promise.all([
      diffStructure(current, wanted),
      diffCatalogues(current, wanted),
      diffSeeds(current, wanted),
      generateTypes(wanted),
      readIfPresent(project.typesFile),
    ]);
    return [
      structure
        ? `The migrations lack these changes of structure:\n${structure}`
        : catalogue && `The migrations (-) and the schemas (+) differ in structure:\n${catalogue}`,
      seeds && `The migrations (-) and the schemas (+) seed different data:\n${seeds}`,
      types === committedTypes ? '' : 'The generated types are out of date.',
    ].filter(Boolean);
  });
}

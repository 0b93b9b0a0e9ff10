import { readIfPresent } from '../system/files.ts';
import { diffSeeds, diffStructure } from './compare.ts';
import { generateTypes } from './types.ts';
import { withWorkbench, type Project } from './workbench.ts';

/** Describes each way in which the migrations and the types have fallen behind the schemas. */
export function findDrift(project: Project): Promise<string[]> {
  return withWorkbench(project, async (bench) => {
    const [current, wanted] = [await bench.fromMigrations(), await bench.fromSchemas()];
    const [structure, seeds, types, committedTypes] = await Promise.all([
      diffStructure(current, wanted),
      diffSeeds(current, wanted),
      generateTypes(wanted),
      readIfPresent(project.typesFile),
    ]);
    return [
      structure && `The migrations lack these changes of structure:\n${structure}`,
      seeds && `The migrations (-) and the schemas (+) seed different data:\n${seeds}`,
      types === committedTypes ? '' : 'The generated types are out of date.',
    ].filter(Boolean);
  });
}

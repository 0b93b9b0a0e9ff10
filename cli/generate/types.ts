import { writeAtomically } from '../lib/files.ts';
import { TYPES_FILE } from '../lib/paths.ts';
import { supabaseCli, withoutTls } from '../lib/supabase-cli.ts';
import { renderCallTypes } from './call-types.ts';
import { type Project, withScratchDatabases } from './scratch-databases.ts';
import { readCatalogue } from './sql-functions.ts';

const HEADER = '// Generated from supabase/schemas by `npm run generate`. Do not edit.';

export async function generateTypes(url: string): Promise<string> {
  const types = await supabaseCli([
    'gen',
    'types',
    '--schema=public',
    `--remote=${withoutTls(url)}`,
  ]);
  // The CLI's own indentation is unreadable.
  const { format, resolveConfig } = await import('prettier');
  const style = await resolveConfig(TYPES_FILE);
  const forTheSite = await format(types, { ...style, plugins: [], parser: 'typescript' });
  return [`${HEADER}\n`, forTheSite, renderCallTypes(await readCatalogue(url))].join('\n');
}

export function writeTypes(project: Project): Promise<string> {
  return withScratchDatabases(project, async (databases) => {
    await writeAtomically(project.typesFile, await generateTypes(await databases.fromSchemas()));
    return 'Wrote the types.';
  });
}

import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { recordRelease } from '#cli/generate/releases.ts';
import { temporaryFolder, writeFiles } from '../support/temporary.ts';

export const RELEASED = '20260101000000_first.sql';

/** A small project whose one migration is released, and matches its one schema file. */
export async function sampleProject(releasedSql: string) {
  const root = await temporaryFolder({
    'schemas/sample.sql': releasedSql,
    [`migrations/${RELEASED}`]: releasedSql,
    'releases.json': '[]',
  });
  const project = {
    schemasDir: join(root, 'schemas'),
    migrationsDir: join(root, 'migrations'),
    typesFile: join(root, 'types.ts'),
    releasesFile: join(root, 'releases.json'),
  };
  await recordRelease(project, 'a'.repeat(40));

  const files = async () => (await readdir(project.migrationsDir)).sort();
  const newest = async () => join(project.migrationsDir, (await files()).at(-1)!);
  const newestText = async () => readFile(await newest(), 'utf8');
  return {
    root,
    project,
    files,
    newestText,
    setSchema: (sql: string) => writeFiles(project.schemasDir, { 'sample.sql': sql }),
    writeByHand: async (part: 'before' | 'after', sql: string) => {
      const end = `-- END hand-written, ${part}`;
      await writeFile(await newest(), (await newestText()).replace(end, `${sql}\n${end}`));
    },
  };
}

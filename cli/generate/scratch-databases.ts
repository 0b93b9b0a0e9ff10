import { addDatabase } from '../database/connect.ts';
import { applyPending, type Migration } from '../database/migrations.ts';
import { prepareLikeSupabase } from '../database/platform.ts';
import { applySchemas } from '../database/schemas.ts';
import { startScratchPostgres } from '../database/scratch.ts';
import { MIGRATIONS_DIR, RELEASES_FILE, SCHEMAS_DIR, TYPES_FILE } from '../lib/paths.ts';
import { restateViews } from './restate-views.ts';

/** The SQL that people edit, the two things generated from it, and the list of releases. */
export interface Project {
  schemasDir: string;
  migrationsDir: string;
  typesFile: string;
  releasesFile: string;
}

export const PROJECT: Project = {
  schemasDir: SCHEMAS_DIR,
  migrationsDir: MIGRATIONS_DIR,
  typesFile: TYPES_FILE,
  releasesFile: RELEASES_FILE,
};

/** Builds throwaway databases. Each method returns the URL of a new one. */
export interface ScratchDatabases {
  fromSchemas(): Promise<string>;
  fromMigrations(migrations: Migration[]): Promise<string>;
}

export async function withScratchDatabases<T>(
  project: Project,
  use: (scratch: ScratchDatabases) => Promise<T>,
): Promise<T> {
  const server = await startScratchPostgres();
  let built = 0;
  const build = async (apply: (url: string) => Promise<unknown>): Promise<string> => {
    const url = await addDatabase(server.url, `scratch_${++built}`);
    await prepareLikeSupabase(url);
    await apply(url);
    await restateViews(url);
    return url;
  };
  try {
    return await use({
      fromSchemas: () => build((url) => applySchemas(url, project.schemasDir)),
      fromMigrations: (migrations) => build((url) => applyPending(url, migrations)),
    });
  } finally {
    await server.stop();
  }
}

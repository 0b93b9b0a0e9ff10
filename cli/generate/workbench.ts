import { addDatabase } from '../database/connect.ts';
import { applyMigrations } from '../database/migrations.ts';
import { prepareLikeSupabase } from '../database/platform.ts';
import { applySchemas } from '../database/schemas.ts';
import { startScratchPostgres } from '../database/scratch.ts';
import { MIGRATIONS_DIR, SCHEMAS_DIR, TYPES_FILE } from '../paths.ts';

/** The SQL that people edit, and the two things generated from it. */
export interface Project {
  schemasDir: string;
  migrationsDir: string;
  typesFile: string;
}

export const PROJECT: Project = {
  schemasDir: SCHEMAS_DIR,
  migrationsDir: MIGRATIONS_DIR,
  typesFile: TYPES_FILE,
};

/** Builds throwaway databases. Each method returns the URL of one, and may be called once. */
export interface Workbench {
  fromSchemas(): Promise<string>;
  fromMigrations(): Promise<string>;
}

export async function withWorkbench<T>(
  project: Project,
  use: (workbench: Workbench) => Promise<T>,
): Promise<T> {
  const server = await startScratchPostgres();
  const build = async (name: string, apply: (url: string) => Promise<unknown>): Promise<string> => {
    const url = await addDatabase(server.url, name);
    await prepareLikeSupabase(url);
    await apply(url);
    return url;
  };
  try {
    return await use({
      fromSchemas: () => build('schemas', (url) => applySchemas(url, project.schemasDir)),
      fromMigrations: () =>
        build('migrations', (url) => applyMigrations(url, project.migrationsDir)),
    });
  } finally {
    await server.stop();
  }
}

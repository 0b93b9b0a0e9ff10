import type { TestProject } from 'vitest/node';
import { addDatabase } from '#cli/database/connect.ts';
import { prepareLikeSupabase } from '#cli/database/platform.ts';
import { applySchemas } from '#cli/database/schemas.ts';
import { startScratchPostgres } from '#cli/database/scratch.ts';

declare module 'vitest' {
  interface ProvidedContext {
    postgres: { serverUrl: string; template: string };
  }
}

/** One Postgres for the run, holding a template that is built straight from supabase/schemas. */
export default async function setup(project: TestProject) {
  const server = await startScratchPostgres({ settings: { max_connections: '500' } });
  try {
    const template = 'bren_template';
    const url = await addDatabase(server.url, template);
    await prepareLikeSupabase(url);
    await applySchemas(url);
    project.provide('postgres', { serverUrl: server.url, template });
  } catch (error) {
    await server.stop();
    throw error;
  }
  return () => server.stop();
}

import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { withSql } from './connect.ts';

/** Gives a plain Postgres database the roles and the Auth schema that Bren's SQL builds on. */
export async function prepareLikeSupabase(url: string): Promise<void> {
  const { App } = await import('@supabase/lite');
  const { createPostgresConnection } = await import('@supabase/lite/postgres');
  const connection = createPostgresConnection({ url, postgresOptions: { onnotice: () => {} } });
  try {
    await new App({
      connection,
      auth: { enabled: true, jwt_secret: randomUUID() },
      db: { migrations: { enabled: false } },
    }).ensureSystemSchema();
  } finally {
    await connection.close();
  }
  await withSql(url, (sql) => sql.file(join(import.meta.dirname, 'platform.sql')));
}

import { join } from 'node:path';
import { withSql } from '#cli/database/connect.ts';
import { applyMigrations, MigrationHistoryError } from '#cli/database/migrations.ts';
import { stopOrphanedPostgres } from '#cli/database/orphan.ts';
import { prepareLikeSupabase } from '#cli/database/platform.ts';
import { CliError, hasCode, messageOf } from '#cli/lib/errors.ts';
import type { Log } from '#cli/lib/parts.ts';

export function dataDirOf(home: string): string {
  return join(home, 'postgres');
}

export async function recoverDatabase(home: string, log: Log): Promise<void> {
  if (await stopOrphanedPostgres(dataDirOf(home))) {
    log('Stopped the Postgres that the last run left behind.');
  }
}

/** Brings the stack's database up to the checkout's migrations. */
export async function migrateDatabase(
  dbUrl: string,
  home: string,
  log: Log,
): Promise<{ isFirstStart: boolean }> {
  const startAfresh = `To start afresh and lose the local data, delete ${home}.`;
  try {
    await prepareLikeSupabase(dbUrl);
    const [{ isFirstStart }] = await withSql(
      dbUrl,
      (sql) =>
        sql<[{ isFirstStart: boolean }]>`select to_regnamespace('bren') is null as "isFirstStart"`,
    );
    for (const file of await applyMigrations(dbUrl)) log(`Applied ${file}.`);
    return { isFirstStart };
  } catch (error) {
    if (error instanceof MigrationHistoryError) {
      throw new CliError(`${error.message} Restore the file to keep your data. ${startAfresh}`);
    }
    if (hasCode(error, '28P01')) {
      throw new CliError(`BREN_DB_PASSWORD differs from that of the first start. ${startAfresh}`);
    }
    throw error;
  }
}

export async function appointAdmin(dbUrl: string, email: string): Promise<void> {
  await withSql(dbUrl, (sql) => sql`select bren.appoint_admin(${email})`).catch(
    (error: unknown) => {
      throw new CliError(`Cannot use BREN_ADMIN_EMAIL: ${messageOf(error)}`);
    },
  );
}

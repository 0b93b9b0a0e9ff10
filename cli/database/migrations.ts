import { createHash } from 'node:crypto';
import type { Sql, TransactionSql } from 'postgres';
import { CliError } from '../lib/errors.ts';
import { MIGRATIONS_DIR } from '../lib/paths.ts';
import { withSql } from './connect.ts';
import { hasTable } from './has-table.ts';
import { readSqlFiles, runSqlFile, type SqlFile } from './sql-files.ts';

export interface Migration extends SqlFile {
  version: string;
  name: string;
}

export interface AppliedMigration {
  version: string;
  name: string | null;
  /** Null when the history does not have its statements. */
  checksum: string | null;
}

/** The database was built from migrations other than those in the checkout. */
export class MigrationHistoryError extends CliError {}

/** In the order in which they apply. */
export async function readMigrations(folder: string): Promise<Migration[]> {
  const migrations = (await readSqlFiles(folder)).map(asMigration);
  for (const [place, { path, version }] of migrations.entries()) {
    const previous = migrations[place - 1];
    if (previous?.version === version) {
      throw new CliError(
        `${previous.path} and ${path} have the same timestamp. Each needs its own.`,
      );
    }
  }
  return migrations;
}

/** Applies the pending migrations, and records them where the Supabase CLI does. */
export async function applyMigrations(url: string, folder = MIGRATIONS_DIR): Promise<string[]> {
  return applyPending(url, await readMigrations(folder));
}

/** `migrations` must include those that the database already has. */
export function applyPending(url: string, migrations: Migration[]): Promise<string[]> {
  return withSql(url, async (sql) => {
    await sql`
      create schema if not exists supabase_migrations;
      create table if not exists supabase_migrations.schema_migrations (
        version text primary key, statements text[], name text
      )`.simple();
    const pending = await unapplied(sql, migrations);
    for (const migration of pending) {
      await sql.begin(async (transaction) => {
        await runSqlFile(transaction, migration);
        await transaction`
          insert into supabase_migrations.schema_migrations (version, name, statements)
          values (${migration.version}, ${migration.name}, array[${migration.text}])`;
      });
    }
    return pending.map(({ path }) => path);
  });
}

/** The files that `applyMigrations` would apply. It changes nothing. */
export async function pendingMigrations(sql: Sql): Promise<string[]> {
  const migrations = await readMigrations(MIGRATIONS_DIR);
  const pending = await unapplied(sql, migrations).catch((error: unknown) => {
    if (!(error instanceof MigrationHistoryError)) throw error;
    throw new CliError(
      `${error.message} Use the version of Bren that was deployed, or a later one.`,
    );
  });
  return pending.map(({ path }) => path);
}

/** In order. None for a database built in another way. */
export async function appliedMigrations(sql: Sql | TransactionSql): Promise<AppliedMigration[]> {
  if (!(await hasTable(sql, 'supabase_migrations.schema_migrations'))) return [];
  const rows = await sql<{ version: string; name: string | null; text: string | null }[]>`
    select version, name, array_to_string(statements, '') as text
    from supabase_migrations.schema_migrations order by version`;
  return rows.map(({ version, name, text }) => ({
    version,
    name,
    checksum: text === null ? null : migrationChecksum(text),
  }));
}

/**
 * The same for a file as for its record in a history, where the Supabase CLI stores each statement
 * trimmed and without its semicolon.
 */
export function migrationChecksum(text: string): string {
  return createHash('sha256').update(text.replace(/[\s;]/g, '')).digest('hex');
}

async function unapplied(sql: Sql, migrations: Migration[]): Promise<Migration[]> {
  const applied = await appliedMigrations(sql);
  checkHistory(applied, migrations);
  return migrations.filter(({ version }) => !applied.some((done) => done.version === version));
}

function asMigration(file: SqlFile): Migration {
  const [, version, name] = /^(\d+)_(.+)\.sql$/.exec(file.path) ?? [];
  if (!version || !name) {
    throw new CliError(`The migration ${file.path} must be named <timestamp>_<name>.sql.`);
  }
  return { ...file, version, name };
}

function checkHistory(applied: AppliedMigration[], migrations: Migration[]): void {
  for (const { version, checksum } of applied) {
    const migration = migrations.find((candidate) => candidate.version === version);
    if (!migration) {
      throw new MigrationHistoryError(`Migration ${version} was applied, but its file is gone.`);
    }
    if (migrationChecksum(migration.text) !== checksum) {
      throw new MigrationHistoryError(`${migration.path} has changed since it was applied.`);
    }
  }
}

import { globSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import postgres, { type TransactionSql } from 'postgres';
import { CliError } from '../lib/errors.ts';

export interface SqlFile {
  /** Relative to the folder that was read. */
  path: string;
  text: string;
}

/** Every .sql file under a folder, in the order in which they apply. */
export function readSqlFiles(folder: string): Promise<SqlFile[]> {
  const paths = globSync('**/*.sql', { cwd: folder });
  return Promise.all(
    paths.sort().map(async (path) => ({ path, text: await readFile(join(folder, path), 'utf8') })),
  );
}

/** Runs a file, and names it and the line in any error. */
export async function runSqlFile(sql: TransactionSql, { path, text }: SqlFile): Promise<void> {
  try {
    await sql.unsafe(text).simple();
  } catch (error) {
    if (!(error instanceof postgres.PostgresError)) throw error;
    const line = error.position && text.slice(0, Number(error.position)).split('\n').length;
    const lines = [error.message, error.detail, error.hint, error.where].filter(Boolean);
    throw new CliError(`${path}${line ? `:${line}` : ''}: ${lines.join('\n')}`, { cause: error });
  }
}

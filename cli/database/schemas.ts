import { SCHEMAS_DIR } from '../lib/paths.ts';
import { withSql } from './connect.ts';
import { readSqlFiles, runSqlFile } from './sql-files.ts';

/** Builds Bren straight from the files that people edit, in one transaction as a migration is. */
export async function applySchemas(url: string, folder = SCHEMAS_DIR): Promise<void> {
  const files = await readSqlFiles(folder);
  await withSql(url, (sql) =>
    sql.begin(async (transaction) => {
      for (const file of files) await runSqlFile(transaction, file);
    }),
  );
}

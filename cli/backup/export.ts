import { withSql } from '../database/connect.ts';
import { useExactSettings } from '../database/exact-settings.ts';
import { appliedMigrations } from '../database/migrations.ts';
import { noProgress } from '../lib/progress.ts';
import { type Header, writeArchive } from './archive.ts';
import { portableColumns, readSequences, readTables } from './catalogue.ts';
import { historyOf } from './history.ts';

const ROWS_AT_ONCE = 2000;

/** Writes the community as it stood at one instant. Tips carry on meanwhile. */
export function exportCommunity(
  dbUrl: string,
  path: string,
  startProgress = noProgress,
): Promise<Header> {
  return withSql(dbUrl, (connection) =>
    connection.begin('isolation level repeatable read, read only', async (sql) => {
      await useExactSettings(sql);
      const tables = await readTables(sql);
      const counts = tables.map(({ name }) => `(select count(*) from ${name})`).join(' + ');
      const [{ rows, now }] = await sql.unsafe<[{ rows: string; now: Date }]>(
        `select ${counts} as rows, now()`,
      );
      const header = {
        exportedAt: now.toISOString(),
        ...historyOf(await appliedMigrations(sql)),
        // Sequences ignore the snapshot, so each is at or past every id in it.
        sequences: await readSequences(sql),
        rows: Number(rows),
      };

      const progress = startProgress('Exporting', header.rows);
      const sections = tables.map((table) => {
        const columns = portableColumns(table);
        // As text, which keeps every digit and tells a JSON null from a missing value.
        const values = columns.map((column) => `${column}::text`).join(', ');
        const query = `select to_json(array[${values}])::text as line from ${table.name}`;
        async function* batches(): AsyncGenerator<string[]> {
          for await (const batch of sql.unsafe<{ line: string }[]>(query).cursor(ROWS_AT_ONCE)) {
            yield batch.map(({ line }) => line);
            progress.advance(batch.length);
          }
        }
        return { table: table.name, columns, batches };
      });
      await writeArchive(path, header, sections).finally(() => progress.stop());
      return header;
    }),
  );
}

import { execFile } from 'node:child_process';
import { join } from 'node:path';
import type { Sql } from 'postgres';
import { ROOT } from '#cli/lib/paths.ts';

/** Every row of Bren's own tables, as text. */
export async function contentsOf(sql: Sql, except: string[] = []) {
  const tables = await sql`select tablename as name from pg_tables where schemaname = 'bren'`;
  const contents: Record<string, string[]> = {};
  for (const { name } of tables.filter((table) => !except.includes(table.name))) {
    const rows = await sql`select whole::text as text from bren.${sql(name)} as whole order by 1`;
    contents[name] = rows.map(({ text }) => text);
  }
  return contents;
}

export function runBren(dbUrl: string, ...args: string[]) {
  const env = { PATH: process.env.PATH, BREN_DB_URL: dbUrl, SLACK_BOT_TOKEN: '' };
  return new Promise<{ failed: boolean; stdout: string; stderr: string }>((resolve) => {
    execFile(
      process.execPath,
      [join(ROOT, 'cli/main.ts'), ...args],
      { env },
      (error, stdout, stderr) => resolve({ failed: error !== null, stdout, stderr }),
    );
  });
}

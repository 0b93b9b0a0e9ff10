import { join } from 'node:path';
import { withSql } from '../database/connect.ts';
import { supabaseCli, withoutTls } from '../lib/supabase-cli.ts';

/** The SQL that turns the structure of one database into that of another. Empty if they match. */
export async function diffStructure(from: string, to: string): Promise<string> {
  const args = ['db', 'diff', '--from', withoutTls(from), '--to', withoutTls(to)];
  return (await supabaseCli(args)).trim();
}

/** The seeded rows that only one side has, marked - or + as in a diff. */
export const diffSeeds = (from: string, to: string): Promise<string> =>
  diffFacts(readSeeds, from, to);

/** What Postgres's catalogue says of only one side, marked in the same way. */
export async function diffCatalogues(from: string, to: string): Promise<string> {
  const differences = await diffFacts(readCatalogue, from, to);
  return isReordered(differences) ? `${differences}\n${COLUMN_ORDER_ADVICE}` : differences;
}

const COLUMN_ORDER_ADVICE =
  'A migration can only add a column at the end, so put new columns last in the schemas too.';

/** Whether some relation has the same columns on both sides, in another order. */
function isReordered(differences: string): boolean {
  const columnSets = Array.from(
    differences.matchAll(/^[-+] column order of (.+): (.+)$/gm),
    ([, relation, columns = '']) => [relation, ...columns.split(', ').sort()].join(),
  );
  return new Set(columnSets).size < columnSets.length;
}

async function diffFacts(
  read: (url: string) => Promise<Set<string>>,
  from: string,
  to: string,
): Promise<string> {
  const [before, after] = await Promise.all([read(from), read(to)]);
  return [
    ...[...before].filter((fact) => !after.has(fact)).map((fact) => `- ${fact}`),
    ...[...after].filter((fact) => !before.has(fact)).map((fact) => `+ ${fact}`),
  ].join('\n');
}

function readCatalogue(url: string): Promise<Set<string>> {
  return withSql(url, async (sql) => {
    // So that every name is printed with its schema.
    await sql`set search_path = ''`;
    const rows = await sql.file<{ fact: string }[]>(join(import.meta.dirname, 'catalogue.sql'));
    return new Set(rows.map(({ fact }) => fact));
  });
}

function readSeeds(url: string): Promise<Set<string>> {
  return withSql(url, async (sql) => {
    // Timestamps and random defaults differ between any two builds.
    const tables = await sql<{ name: string; unstable: string[] }[]>`
      select format('%I.%I', table_schema, table_name) as name,
        coalesce(array_agg(column_name::text) filter (
          where data_type like 'timestamp%' or column_default like '%random%'
        ), '{}') as unstable
      from information_schema.tables join information_schema.columns using (table_schema, table_name)
      where table_type = 'BASE TABLE'
        and table_schema not in ('pg_catalog', 'information_schema', 'supabase_migrations')
      group by table_schema, table_name`;
    const seeds = new Set<string>();
    for (const { name, unstable } of tables) {
      const rows = await sql.unsafe<{ row: string; copies: number }[]>(
        `select (to_jsonb(seed) - $1::text[])::text as row, count(*)::int as copies
         from ${name} as seed group by 1`,
        [unstable],
      );
      for (const { row, copies } of rows) {
        seeds.add(`${name} ${row}${copies > 1 ? ` (${copies} times)` : ''}`);
      }
    }
    return seeds;
  });
}

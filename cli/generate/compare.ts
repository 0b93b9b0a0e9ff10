import { withSql } from '../database/connect.ts';
import { supabaseCli, withoutTls } from '../supabase-cli.ts';

/** The SQL that turns the structure of one database into that of another. Empty if they match. */
export async function diffStructure(from: string, to: string): Promise<string> {
  const args = ['db', 'diff', '--from', withoutTls(from), '--to', withoutTls(to)];
  return (await supabaseCli(args)).trim();
}

/** Seeded rows and default privileges that only one side has, marked - or + as in a diff. */
export async function diffSeeds(from: string, to: string): Promise<string> {
  const [before, after] = await Promise.all([readSeeds(from), readSeeds(to)]);
  return [
    ...[...before].filter((seed) => !after.has(seed)).map((seed) => `- ${seed}`),
    ...[...after].filter((seed) => !before.has(seed)).map((seed) => `+ ${seed}`),
  ].join('\n');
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
    const privileges = await sql<{ rule: string }[]>`
      select format('default privileges (%s) in schema %s: %s',
        defaclobjtype, defaclnamespace::regnamespace, unnest(defaclacl)) as rule
      from pg_default_acl`;
    for (const { rule } of privileges) seeds.add(rule);
    return seeds;
  });
}

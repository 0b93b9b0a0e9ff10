// Compares what a release held with what a later database holds, in the release's own columns.
import type { Sql } from 'postgres';

/** Columns that a migration or a restore changes on purpose. Say why beside each. */
const MAY_CHANGE: Record<string, string[]> = {
  // It only tells running functions that their copy of the settings is stale.
  'bren.settings': ['version'],
  // These come from the schemas, and the drift check compares them.
  'bren.jobs': ['schedule', 'purpose', 'overdue_after'],
};
/** Tables that a migration adds rows to on purpose. */
const MAY_GROW = ['bren.jobs', 'bren.platforms', 'bren.tiers'];

/** Tables that a migration has renamed, each read under its released columns. */
const RENAMED: Record<string, string> = {
  'bren.wrong_guesses': 'bren.rate_limits as renamed (guesser, guesses, forgiven_at)',
};

/** A backup keeps no more of Auth's tables than a sign-in needs. */
const SIGN_INS = {
  'auth.users': ['id', 'email', 'email_confirmed_at'],
  'auth.identities': ['id', 'user_id', 'provider', 'provider_id'],
};

export interface Contents {
  tables: { name: string; columns: string[]; rows: string[] }[];
  sequences: Record<string, bigint>;
}

async function readRows(sql: Sql, table: string, columns: string[]): Promise<string[]> {
  const list = columns.map((column) => `"${column}"`).join();
  const rows = await sql
    .unsafe(`select to_json(it)::text from (select ${list} from ${table}) as it`)
    .values();
  return rows.flat();
}

/** The value that each will give next. */
async function readSequences(sql: Sql) {
  const next: Record<string, bigint> = {};
  for (const {
    name,
  } of await sql`select sequencename as name from pg_sequences where schemaname = 'bren'`) {
    const [row] = await sql`select last_value + is_called::int as value from bren.${sql(name)}`;
    next[name] = BigInt(row!.value);
  }
  return next;
}

export async function readContents(sql: Sql): Promise<Contents> {
  const own = await sql<{ name: string; columns: string[] }[]>`
    select 'bren.' || table_name as name, json_agg(column_name order by ordinal_position) as columns
    from information_schema.tables join information_schema.columns using (table_schema, table_name)
    where table_schema = 'bren' and table_type = 'BASE TABLE' group by 1 order by 1`;
  const signIns = Object.entries(SIGN_INS).map(([name, columns]) => ({ name, columns }));
  const tables = [];
  for (const { name, columns: all } of [...own, ...signIns]) {
    const columns = all.filter((column) => !MAY_CHANGE[name]?.includes(column));
    tables.push({ name, columns, rows: await readRows(sql, name, columns) });
  }
  return { tables, sequences: await readSequences(sql) };
}

/** Each way in which the database does not hold what the release held, a line each. */
export async function differencesFrom(before: Contents, sql: Sql): Promise<string[]> {
  const differences: string[] = [];
  for (const { name, columns, rows } of before.tables) {
    try {
      const unmatched = await readRows(sql, RENAMED[name] ?? name, columns);
      for (const row of rows) {
        const place = unmatched.indexOf(row);
        if (place < 0) differences.push(`${name} lost ${row}`);
        else unmatched.splice(place, 1);
      }
      if (!MAY_GROW.includes(name))
        differences.push(...unmatched.map((row) => `${name} gained ${row}`));
    } catch (error) {
      differences.push(`${name} cannot be read: ${(error as Error).message}`);
    }
  }
  const sequences = await readSequences(sql);
  for (const [name, next] of Object.entries(before.sequences)) {
    if ((sequences[name] ?? 0n) < next) differences.push(`${name} would give an id again`);
  }
  return differences;
}

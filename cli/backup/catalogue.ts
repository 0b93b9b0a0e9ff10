// What a database holds, asked of Postgres, so that a new table is covered without a change here.
import type { TransactionSql } from 'postgres';
import { CliError } from '../lib/errors.ts';

export interface Table {
  /** With its schema, and quoted where it must be, as are the columns' names. */
  name: string;
  /** Each stored column's type. */
  columns: Record<string, string>;
}

/**
 * Auth's tables differ between its releases and hold live secrets. These columns are in all of
 * them, and are what a sign-in needs.
 */
const AUTH_COLUMNS: Record<string, string[]> = {
  'auth.users': [
    'id',
    'aud',
    'role',
    'email',
    'email_confirmed_at',
    'banned_until',
    'deleted_at',
    'raw_app_meta_data',
    'raw_user_meta_data',
    'created_at',
    'updated_at',
    'last_sign_in_at',
  ],
  'auth.identities': [
    'id',
    'user_id',
    'provider',
    'provider_id',
    'identity_data',
    'created_at',
    'updated_at',
    'last_sign_in_at',
  ],
};

export const isAuthTable = (name: string): boolean => Object.hasOwn(AUTH_COLUMNS, name);

export const portableColumns = ({ name, columns }: Table): string[] =>
  Object.keys(columns).filter((column) => AUTH_COLUMNS[name]?.includes(column) ?? true);

/** Auth's users come first, because its identities name them. */
export async function readTables(sql: TransactionSql): Promise<Table[]> {
  const tables = await sql<Table[]>`
    select format('%I.%I', nspname, relname) as name,
      json_object_agg(quote_ident(attname), format_type(atttypid, -1) order by attnum) as columns
    from pg_class
    join pg_namespace on pg_namespace.oid = relnamespace
    join pg_attribute on attrelid = pg_class.oid and attnum > 0 and not attisdropped and attgenerated = ''
    where relkind = 'r' and (nspname = 'bren' or nspname || '.' || relname in ${sql(Object.keys(AUTH_COLUMNS))})
    group by nspname, relname order by nspname, relname <> 'users', relname`;
  if (tables.every(({ name }) => isAuthTable(name))) {
    throw new CliError("This database does not have Bren's tables. Apply the migrations first.");
  }
  return tables;
}

/** The value that each sequence will give next. */
export async function readSequences(sql: TransactionSql): Promise<Record<string, string>> {
  const sequences = await sql<{ name: string; step: string }[]>`
    select format('%I.%I', schemaname, sequencename) as name, increment_by as step
    from pg_sequences where schemaname = 'bren' order by 1`;
  const next: Record<string, string> = {};
  for (const { name, step } of sequences) {
    const [row] = await sql.unsafe<[{ value: string }]>(
      `select last_value + is_called::integer * $1::bigint as value from ${name}`,
      [step],
    );
    next[name] = row.value;
  }
  return next;
}

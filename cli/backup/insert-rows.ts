import type { TransactionSql } from 'postgres';
import { CliError } from '../lib/errors.ts';
import type { Section } from './archive.ts';
import { isAuthTable, type Table } from './catalogue.ts';

/** Supabase Auth finds a user only under this instance, and fails on a null in these columns. */
const AUTH_USER_BLANKS: Record<string, string> = {
  instance_id: "'00000000-0000-0000-0000-000000000000'::uuid",
  encrypted_password: "''",
  confirmation_token: "''",
  recovery_token: "''",
  email_change: "''",
  email_change_token_new: "''",
  email_change_token_current: "''",
  reauthentication_token: "''",
  phone_change: "''",
  phone_change_token: "''",
};

/** Auth's tables are not Bren's to empty, so whoever has signed in here already stays as they are. */
const AUTH_CONDITIONS: Record<string, string> = {
  'auth.users': `where not exists (select from auth.users where lower(users.email) = lower(incoming.email))
    on conflict do nothing`,
  'auth.identities': `where exists (select from auth.users where users.id = incoming.user_id)
    on conflict do nothing`,
};

/** Only names that the catalogue gave reach the statement. The file's own are just looked up. */
export async function insertRows(
  sql: TransactionSql,
  tables: Table[],
  { table: name, columns, rows }: Section & { rows: string[] },
): Promise<void> {
  if (rows.length === 0) return;
  const table = tables.find((candidate) => candidate.name === name);
  const has = (column: string): boolean => !!table && Object.hasOwn(table.columns, column);
  const missing = columns.find((column) => !has(column));
  if (!table || (missing && !isAuthTable(name))) {
    throw new CliError(
      `The export has ${table ? `the column ${missing} of ` : ''}${name}, and this database does not. Upgrade Bren and apply its migrations.`,
    );
  }

  const values = new Map(name === 'auth.users' ? Object.entries(AUTH_USER_BLANKS) : []);
  for (const [place, column] of columns.entries()) {
    values.set(column, `(line ->> ${place})::${table.columns[column]}`);
  }
  const known = [...values].filter(([column]) => has(column));
  await sql.unsafe(
    `insert into ${name} (${known.map(([column]) => column).join(', ')}) overriding system value
    select * from (
      select ${known.map(([column, value]) => `${value} as ${column}`).join(', ')}
      from jsonb_array_elements($1::text::jsonb) as lines (line)
    ) as incoming ${AUTH_CONDITIONS[name] ?? ''}`,
    [`[${rows.join(',')}]`],
  );
}

/** Points each sign-in whose user was left out at the user who already has that address here. */
export async function rebindSignIns(sql: TransactionSql): Promise<void> {
  await sql`
    update bren.sign_ins
    set auth_user_id = (select id from auth.users where lower(users.email) = sign_ins.email limit 1)
    where auth_user_id is not null and not exists (select from auth.users where id = auth_user_id)`;
}

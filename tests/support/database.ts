import { randomUUID } from 'node:crypto';
import type { Sql } from 'postgres';
import { inject } from 'vitest';
import { addDatabase, connect, withSql } from '#cli/database/connect.ts';

export interface TestDatabase {
  url: string;
  /** A pool of 20, as the database's owner. */
  sql: Sql;
  drop: () => Promise<void>;
}

/** A fresh copy of Bren's database, with exactly the grants that its schemas give. */
export function createDatabase(): Promise<TestDatabase> {
  return cloneOf(inject('postgres').template);
}

/** A database with nothing in it, not even what Supabase provides. */
export function createEmptyDatabase(): Promise<TestDatabase> {
  return cloneOf('template0');
}

async function cloneOf(template: string): Promise<TestDatabase> {
  const { serverUrl } = inject('postgres');
  const name = `test_${randomUUID().replaceAll('-', '')}`;
  const url = await addDatabase(serverUrl, name, template);
  const sql = connect(url, 20);
  return {
    url,
    sql,
    drop: async () => {
      await sql.end({ timeout: 5 });
      await withSql(serverUrl, (owner) => owner`drop database if exists ${owner(name)} (force)`);
    },
  };
}

/** Moves Bren's clock to an instant, from which it keeps ticking. */
export async function setClock(sql: Sql, instant: string): Promise<void> {
  // In seconds, because an interval of days would stretch across a change of the clocks.
  const [shift] = await sql<{ seconds: string }[]>`
    select extract(epoch from ${instant}::text::timestamptz) - extract(epoch from now()) as seconds`;
  await sql.unsafe(`
    create or replace function bren.now() returns timestamptz
    language sql stable set search_path = ''
    as $$ select now() + interval '1 second' * ${shift!.seconds} $$`);
}

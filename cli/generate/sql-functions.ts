import { join } from 'node:path';
import { withSql } from '../database/connect.ts';

/** A domain is given as its base type. Only an enum has labels. */
export interface SqlType {
  name: string;
  labels: string[];
}

export interface SqlFunction {
  schema: string;
  name: string;
  body: string;
  arguments: { name: string; type: SqlType; isOptional: boolean }[];
  returns: SqlType;
  returnsSet: boolean;
}

export interface Catalogue {
  functions: SqlFunction[];
  /** The columns of each table, view, composite type and table function, by its name with the schema. */
  columns: Map<string, string[]>;
}

export function readCatalogue(url: string): Promise<Catalogue> {
  return withSql(url, async (sql) => {
    const functions = await sql.file<SqlFunction[]>(join(import.meta.dirname, 'functions.sql'));
    const relations = await sql<{ name: string; columns: string[] }[]>`
      select relnamespace::regnamespace || '.' || relname as name, array_agg(attname::text) as columns
      from pg_class join pg_attribute on attrelid = pg_class.oid and attnum > 0 and not attisdropped
      where relnamespace::regnamespace::text in ('bren', 'public') and relkind in ('r', 'v', 'c')
      group by 1
      union all
      select pronamespace::regnamespace || '.' || proname, proargnames[pronargs + 1:]
      from pg_proc where pronamespace::regnamespace::text = 'bren' and 't' = any (proargmodes)`;
    return { functions, columns: new Map(relations.map(({ name, columns }) => [name, columns])) };
  });
}

// What the database holds, as Postgres itself lists it.
import type { Sql } from 'postgres';

/** Any schema that a migration adds is searched too. */
export const OURS = `nspname !~ '^(pg_|information_schema$|auth$|extensions$|cron$|probe$)'`;

export interface Relation {
  name: string;
  firstColumn: string;
  /** The columns that signed-in people may select, if any. */
  columns: string | null;
}

export function relations(sql: Sql) {
  return sql.unsafe<Relation[]>(`
    select nspname || '.' || relname as name,
      (array_agg(quote_ident(attname) order by attnum))[1] as "firstColumn",
      string_agg(quote_ident(attname), ', ' order by attnum) filter (
        where has_column_privilege('authenticated', pg_class.oid, attnum, 'select')
          or has_column_privilege('anon', pg_class.oid, attnum, 'select')) as columns
    from pg_class
    join pg_namespace on pg_namespace.oid = relnamespace
    join pg_attribute on attrelid = pg_class.oid and attnum > 0 and not attisdropped
    where relkind in ('r', 'p', 'v', 'm', 'f') and ${OURS}
    group by 1 order by 1`);
}

export interface Routine {
  name: string;
  /** A null for each argument, in a form that the planner cannot fold away with the call. */
  nulls: string;
  isDefiner: boolean;
  isVolatile: boolean;
  source: string;
  comment: string | null;
}

export function routines(sql: Sql) {
  return sql.unsafe<Routine[]>(`
    select nspname || '.' || proname as name, prosecdef as "isDefiner", provolatile = 'v' as "isVolatile",
      prosrc as source, obj_description(pg_proc.oid, 'pg_proc') as comment,
      array_to_string(array(
        select case when provariadic <> 0 and place = pronargs then 'variadic ' else '' end
          || format('(select null::%s)', case when typtype = 'p' then 'text' else type::regtype::text end)
        from unnest(proargtypes::oid[]) with ordinality as argument (type, place)
        join pg_type on pg_type.oid = type order by place), ', ') as nulls
    from pg_proc join pg_namespace on pg_namespace.oid = pronamespace
    where ${OURS} order by 1`);
}

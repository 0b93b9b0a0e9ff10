// Postgres checks a PL/pgSQL statement only when it runs. plpgsql_check plans every one of them.
import { describe, expect, onTestFinished, test } from 'vitest';
import { connect } from '#cli/database/connect.ts';
import { prepareLikeSupabase } from '#cli/database/platform.ts';
import { applySchemas } from '#cli/database/schemas.ts';
import { startScratchPostgres } from '#cli/database/scratch.ts';
import { hasSystemPackage } from '../support/system-packages.ts';

const POSTGRES_15 = '/usr/lib/postgresql/15';

const FAULTY = `
  create function bren.sample_fault() returns bigint language plpgsql as $$
  begin
    return (select no_such_column from bren.tips);
  end $$`;

const FINDINGS = `
  select distinct format('%s, line %s: %s', pg_proc.oid::regproc, lineno, message) as finding
  from pg_proc
  left join pg_trigger on tgfoid = pg_proc.oid
  cross join plpgsql_check_function_tb(pg_proc.oid, coalesce(tgrelid, 0), fatal_errors => false,
    extra_warnings => true, security_warnings => true, oldtable => tgoldtable, newtable => tgnewtable)
  where prolang = (select oid from pg_language where lanname = 'plpgsql')
    and pronamespace::regnamespace::text in ('bren', 'public')
    -- Reading a literal or a JSON field into a typed variable is meant.
    and coalesce(detail, '') not like 'cast "text" value to %'
    -- A function keeps each parameter that a released bundle passes.
    and message not like 'unused parameter %'
  order by 1`;

describe.runIf(
  hasSystemPackage('postgresql-15-plpgsql-check', `${POSTGRES_15}/lib/plpgsql_check.so`),
)('plpgsql_check', () => {
  test('finds a planted fault, and nothing in the schemas', async () => {
    const server = await startScratchPostgres({
      binDir: `${POSTGRES_15}/bin`,
      settings: { shared_preload_libraries: 'pg_cron' },
    });
    const sql = connect(server.url);
    onTestFinished(() => sql.end().then(() => server.stop()));
    await prepareLikeSupabase(server.url);
    await applySchemas(server.url);
    await sql.file('local/stand-ins/supabase/pg-net.sql');
    await sql.file('local/stand-ins/supabase/vault.sql');
    await sql`create extension plpgsql_check`;
    await sql.unsafe(FAULTY);

    expect((await sql.unsafe(FINDINGS)).map(({ finding }) => finding)).toEqual([
      'bren.sample_fault, line 3: column "no_such_column" does not exist',
    ]);
  });
});

// Rules that hold for the whole catalogue, whatever the topics say.
import type { Sql } from 'postgres';
import { OURS, routines } from './catalogue.ts';

const RELATIONS = `select nspname || '.' || relname as name
  from pg_class join pg_namespace on pg_namespace.oid = relnamespace where ${OURS}`;
const ROUTINES = `select nspname || '.' || proname as name
  from pg_proc join pg_namespace on pg_namespace.oid = pronamespace where ${OURS}`;

const OFFENDERS = {
  'has no row-level security': `${RELATIONS} and relkind in ('r', 'p') and not relrowsecurity`,
  'stores rows in an exposed schema': `${RELATIONS} and relkind in ('r', 'p', 'm', 'f') and nspname = 'public'`,
  'is not an invoker view': `${RELATIONS} and relkind = 'v' and not exists (
    select from pg_options_to_table(reloptions) where option_name = 'security_invoker' and option_value::boolean)`,
  'has a policy that allows writing': `${RELATIONS} and exists (
    select from pg_policy where polrelid = pg_class.oid and polcmd <> 'r')`,
  'has a grant that allows writing': `${RELATIONS} and relkind in ('r', 'p', 'v') and exists (
    select from unnest('{anon,authenticated}'::name[]) as role
    where has_any_column_privilege(role, pg_class.oid, 'insert, update')
      or has_table_privilege(role, pg_class.oid, 'delete, truncate, trigger'))`,
  'is granted to PUBLIC': `${RELATIONS} and exists (select from aclexplode(relacl) where grantee = 0)`,
  'is a sequence that callers can use': `${RELATIONS} and case when relkind = 'S' then
    has_sequence_privilege('anon', pg_class.oid, 'usage, select, update')
    or has_sequence_privilege('authenticated', pg_class.oid, 'usage, select, update') end`,
  'is executable by PUBLIC': `${ROUTINES} and has_function_privilege('public', pg_proc.oid, 'execute')`,
  'does not fix its search_path': `${ROUTINES} and not coalesce('search_path=""' = any (proconfig), false)`,
  'is a definer outside bren': `${ROUTINES} and prosecdef and nspname <> 'bren'`,
};

/** The first thing that a function's body evaluates: an initialiser, or else a statement. */
function firstStep(source: string) {
  const code = source.replaceAll(/--.*/g, '').trim();
  const [, declarations = '', body = code] = /^(?:declare\b(.*?))?\bbegin\b(.*)/is.exec(code) ?? [];
  return (/(?:=|\bdefault\b)([^;]*)/i.exec(declarations)?.[1] ?? body).trim();
}

const GUARD = /^(perform |select |\w+ := )?bren\.require_(member|admin|admin_to_read)\(/;

export async function brokenRules(sql: Sql) {
  const findings: string[] = [];
  for (const [fault, query] of Object.entries(OFFENDERS)) {
    for (const { name } of await sql.unsafe(query)) findings.push(`${name}: ${fault}`);
  }
  for (const { name, isDefiner, source, comment } of await routines(sql)) {
    if (isDefiner && !GUARD.test(firstStep(source)) && !/^Open to anyone: \S/.test(comment ?? '')) {
      findings.push(`${name}: is a definer that does not authorise first`);
    }
  }
  return findings;
}

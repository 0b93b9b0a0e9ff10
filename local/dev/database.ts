// Keeps a database with data in it in step with supabase/schemas, with no migration.
//
// Two empty databases on the same server do the comparing. APPLIED has had every change that the
// real one has had, and none of what the stand-ins add to it. WANTED is built afresh from the files,
// so a broken file fails there and touches nothing.
import { addDatabase, withSql } from '#cli/database/connect.ts';
import { hasTable } from '#cli/database/has-table.ts';
import { prepareLikeSupabase } from '#cli/database/platform.ts';
import { applySchemas } from '#cli/database/schemas.ts';
import { runSqlFile } from '#cli/database/sql-files.ts';
import { keepColumnOrder } from '#cli/generate/column-order.ts';
import { diffCatalogues, diffSeeds, diffStructure } from '#cli/generate/compare.ts';
import { diffEnumValues } from '#cli/generate/enum-values.ts';
import { restateViews } from '#cli/generate/restate-views.ts';
import { CliError, messageOf } from '#cli/lib/errors.ts';
import { SCHEMAS_DIR } from '#cli/lib/paths.ts';

const APPLIED = 'dev_applied';
const WANTED = 'dev_wanted';

function siblingOf(dbUrl: string, name: string): string {
  return Object.assign(new URL(dbUrl), { pathname: name }).href;
}

async function buildFromSchemas(dbUrl: string, name: string, folder: string): Promise<string> {
  await withSql(dbUrl, (sql) => sql`drop database if exists ${sql(name)} (force)`);
  const url = await addDatabase(dbUrl, name);
  await prepareLikeSupabase(url);
  await applySchemas(url, folder);
  await restateViews(url);
  return url;
}

/** Builds the database on a first start. Later starts leave it to `updateDatabase`. */
export async function prepareDatabase(
  dbUrl: string,
  folder = SCHEMAS_DIR,
): Promise<{ isFirstStart: boolean }> {
  const isFirstStart = !(await withSql(dbUrl, (sql) => hasTable(sql, 'bren.settings')));
  if (isFirstStart) {
    await buildFromSchemas(dbUrl, APPLIED, folder);
    await prepareLikeSupabase(dbUrl);
    await applySchemas(dbUrl, folder);
  }
  return { isFirstStart };
}

/** Applies what has changed in the schemas, unless that would lose data. Returns lines to show. */
export async function updateDatabase(
  dbUrl: string,
  home: string,
  folder = SCHEMAS_DIR,
): Promise<string[]> {
  const startAfresh = `To start afresh and lose its data, stop and delete ${home}.`;
  const applied = siblingOf(dbUrl, APPLIED);
  const wanted = await buildFromSchemas(dbUrl, WANTED, folder);
  const apply = async (text: string): Promise<void> => {
    // The real one first: its rows may refuse what an empty database accepts.
    for (const url of text ? [dbUrl, applied] : []) {
      await withSql(url, (sql) =>
        sql.begin((one) => runSqlFile(one, { path: 'the change', text })),
      );
    }
  };

  const report: string[] = [];
  const differences = await diffCatalogues(applied, wanted);
  if (differences) {
    try {
      await requireNoLoss(applied, wanted);
      await apply(await changedFunctions(differences, wanted)).catch(() => {
        // A changed result or argument name cannot be replaced in place. The diff below drops it first.
      });
      await apply(await diffEnumValues(applied, wanted));
      if (await diffCatalogues(applied, wanted)) {
        await apply(await keepColumnOrder(await diffStructure(applied, wanted), applied, wanted));
      }
    } catch (error) {
      throw new CliError(`The schemas were not applied. ${messageOf(error)}\n${startAfresh}`);
    }
    await restateViews(applied);
    report.push('Applied the changes in supabase/schemas.');
  }

  const left = [await diffCatalogues(applied, wanted), await diffSeeds(applied, wanted)].filter(
    Boolean,
  );
  if (left.length > 0) {
    report.push(
      ['The database (-) still differs from the schemas (+):', ...left, startAfresh].join('\n'),
    );
  }
  return report;
}

/** A diff takes a rename for a drop, and a change of type may round or cut values. */
async function requireNoLoss(applied: string, wanted: string): Promise<void> {
  const columnsOf = (url: string): Promise<string[]> =>
    withSql(url, async (sql) => {
      const rows = await sql<{ name: string }[]>`
        select format('%s.%I (%s)', attrelid::regclass, attname, format_type(atttypid, atttypmod)) as name
        from pg_attribute join pg_class on pg_class.oid = attrelid
        where relkind in ('r', 'p') and attnum > 0 and not attisdropped`;
      return rows.map(({ name }) => name);
    });
  const kept = new Set(await columnsOf(wanted));
  const lost = (await columnsOf(applied)).filter((column) => !kept.has(column));
  if (lost.length > 0) throw new CliError(`It would lose the data in ${lost.join(', ')}.`);
}

/**
 * The statements that replace changed functions, if nothing else differs. This is the quick way: the
 * Supabase CLI's diff, which handles the rest, takes seconds.
 */
async function changedFunctions(differences: string, wanted: string): Promise<string> {
  const lines = differences.split('\n');
  const names = (sign: string): string[] =>
    lines.flatMap(
      (line) => (line.startsWith(sign) && /^. function (.+): definer/.exec(line)?.[1]) || [],
    );
  const [before, after] = [names('-'), names('+')];
  if (before.length + after.length < lines.length || before.join() !== after.join()) return '';
  const rows = await withSql(
    wanted,
    (sql) => sql<{ text: string }[]>`
      select pg_get_functiondef(name::regprocedure) as text from unnest(${after}::text[]) as name`,
  );
  return rows.map(({ text }) => `${text};`).join('\n');
}

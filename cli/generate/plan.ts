// Works out what a new migration must do, and tries it on a throwaway database.
import { withSql } from '../database/connect.ts';
import type { Migration } from '../database/migrations.ts';
import { runSqlFile } from '../database/sql-files.ts';
import { CliError } from '../lib/errors.ts';
import { keepColumnOrder } from './column-order.ts';
import { diffCatalogues, diffSeeds, diffStructure } from './compare.ts';
import { diffEnumValues } from './enum-values.ts';
import type { HandWritten } from './migration-text.ts';
import { restateViews } from './restate-views.ts';
import type { ScratchDatabases } from './scratch-databases.ts';

export interface Plan {
  /** These commit before the rest. */
  enumValues: string;
  changes: string;
  /** pg_cron learns of a change to bren.jobs only when it is told. */
  changesJobs: boolean;
  /** What still differs from the schemas after all of it has run. */
  remaining: string;
  /** Why it does not run. */
  failure?: string;
}

async function runAlone(url: string, path: string, text: string): Promise<void> {
  if (text) await withSql(url, (sql) => sql.begin((one) => runSqlFile(one, { path, text })));
}

/** `wanted` is a database built from the schemas. */
export async function planMigration(
  scratch: ScratchDatabases,
  earlier: Migration[],
  wanted: string,
  steps: HandWritten,
): Promise<Plan> {
  const current = await scratch.fromMigrations(earlier);
  const changesJobs = /^[-+] bren\.jobs /m.test(await diffSeeds(current, wanted));
  const enumValues = await diffEnumValues(current, wanted);
  await runAlone(current, 'The new enum values', enumValues);
  await runAlone(current, 'The hand-written part before the changes', steps.before);
  const changes = await keepColumnOrder(await diffStructure(current, wanted), current, wanted);

  const plan = { enumValues, changes, changesJobs, remaining: '' };
  try {
    await runAlone(current, 'The generated changes', changes);
    await runAlone(current, 'The hand-written part after the changes', steps.after);
  } catch (error) {
    if (!(error instanceof CliError)) throw error;
    return { ...plan, failure: error.message };
  }
  await restateViews(current);
  const remaining = [await diffCatalogues(current, wanted), await diffSeeds(current, wanted)];
  return { ...plan, remaining: remaining.filter(Boolean).join('\n') };
}

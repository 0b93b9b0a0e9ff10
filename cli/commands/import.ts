import { writeFile } from 'node:fs/promises';
import { countOf } from '#shared/i18n/numbers.ts';
import { databaseCommand, locateDatabase, type DatabaseChoice } from './locate-database.ts';
import { CliError } from '../lib/errors.ts';
import { describeReport } from '../legacy-import/describe.ts';
import { findingsAsCsv } from '../legacy-import/findings-csv.ts';
import { importLegacy, requireImportFunctions } from '../legacy-import/import.ts';
import { rehearseImport } from '../legacy-import/rehearse.ts';
import { discrepancies, type Report } from '../legacy-import/report.ts';
import { usernameLookups } from '../legacy-import/usernames.ts';
import { DEPLOY_ENV_FILE } from '../deploy/settings.ts';
import { showProgress } from '../lib/progress.ts';
import { readEnv } from '../lib/env.ts';
import { failing } from '../lib/failing.ts';

interface Options extends DatabaseChoice {
  dryRun?: boolean;
  report?: string;
}

async function saveFindings(
  path: string,
  report: Pick<Report, 'findings' | 'waiting'>,
): Promise<void> {
  await writeFile(path, await findingsAsCsv(report)).catch(failing('Cannot write the report'));
}

export const importCommand = databaseCommand('import')
  .description("move members and history in from the legacy Bren's database; safe to repeat")
  .argument('[url]', "the legacy Bren's DATABASE_URL, or set FIRST_BREN_DB_URL. It is only read")
  .option('--dry-run', 'rehearse on a throwaway copy, and change nothing')
  .option('--report <file>', 'write every row that was left out or changed to a CSV file')
  .action(async (url: string | undefined, options: Options) => {
    const env = readEnv(options.live ? DEPLOY_ENV_FILE : undefined);
    const sourceUrl = url ?? env.FIRST_BREN_DB_URL ?? '';
    const dbUrl = await locateDatabase(options);
    await requireImportFunctions(dbUrl).catch(failing('Cannot reach the new database'));
    // A path that cannot be written should fail now, and not after the import.
    if (options.report) await saveFindings(options.report, { findings: [], waiting: [] });

    const report = await (options.dryRun ? rehearseImport : importLegacy)(dbUrl, {
      sourceUrl,
      ...usernameLookups(env),
      startProgress: showProgress,
    }).catch(failing('The import stopped', 'It is safe to run again.'));

    console.log(`\n${describeReport(report, !!options.report)}`);
    if (options.report) {
      await saveFindings(options.report, report);
      console.log(`Every row of these lists is in ${options.report}.`);
    }
    const problems = discrepancies(report);
    if (problems.length === 0) {
      console.log(
        `Every row is accounted for, the ledger holds all ${countOf(report.ledgerPoints, 'point')}, and the audit passes.`,
      );
    }
    if (options.dryRun) console.log('This was a dry run: nothing was changed.');
    if (problems.length > 0) throw new CliError(problems.join('\n'));
  });

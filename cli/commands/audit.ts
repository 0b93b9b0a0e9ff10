import { Command } from 'commander';
import { describeError } from '#shared/log.ts';
import { count } from '#shared/wording/voice.ts';
import { withSql } from '../database/connect.ts';
import { databaseOption, locateDatabase } from '../database/locate.ts';
import { CliError } from '../errors.ts';

interface Check {
  name: string;
  differences: number;
  examples: { subject: string; expected: string; found: string }[];
}

interface Report {
  entries: number;
  checks: Check[];
}

const EXAMPLES_PER_CHECK = 20;

async function runAudit(dbUrl: string): Promise<Report> {
  try {
    const [{ report }] = await withSql(
      dbUrl,
      (sql) => sql<[{ report: Report }]>`select bren.run_audit(${EXAMPLES_PER_CHECK}) as report`,
    );
    return report;
  } catch (error) {
    throw new CliError(`The audit could not run: ${describeError(error)}`);
  }
}

function printCheck({ name, differences, examples }: Check): void {
  console.log(`  ${name.padEnd(12)}${differences === 0 ? 'ok' : count(differences, 'difference')}`);
  for (const { subject, expected, found } of examples) {
    console.log(`    ${subject}: expected ${expected}, found ${found}`);
  }
  if (differences > examples.length) console.log(`    and ${differences - examples.length} more`);
}

export const audit = new Command('audit')
  .description('recompute every total and allowance from the ledger, and fail on any difference')
  .addOption(databaseOption())
  .action(async (options: { dbUrl?: string }) => {
    const { entries, checks } = await runAudit(await locateDatabase(options));
    console.log(`Ledger entries: ${entries.toLocaleString('en-US')}`);
    checks.forEach(printCheck);

    const differences = checks.reduce((sum, check) => sum + check.differences, 0);
    if (differences > 0) throw new CliError(`The audit found ${count(differences, 'difference')}.`);
    console.log('Every balance matches the ledger.');
  });

import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import type { Sql } from 'postgres';
import { DEFINITIONS } from '#platforms/definitions.generated.ts';
import { formatTokenAmount, type TokenUnits } from '#shared/amounts/token-amounts.ts';
import { MAX_FILE_BYTES } from '#shared/lists/limits.ts';
import { readList } from '#shared/lists/read-list.ts';
import type { ListReport, ListStep } from '#shared/lists/report.ts';
import { rowCount, runList, summarise } from '#shared/lists/report.ts';
import { countOf } from '#shared/i18n/numbers.ts';
import { withSql } from '../database/connect.ts';
import { databaseCommand, locateDatabase, type DatabaseChoice } from './locate-database.ts';
import { CliError } from '../lib/errors.ts';
import { printable } from '../lib/printable.ts';
import { failing } from '../lib/failing.ts';

function describeStep(step: ListStep, token: TokenUnits | null): string {
  const account = `${step.platform} ${step.external_id}${step.name ? ` (@${step.name})` : ''}`;
  const paidTo = step.platform === 'wallet' ? '' : ` at ${step.wallet}`;
  const was =
    step.change !== 'unchanged' && step.previous_tier ? `, was ${step.previous_tier}` : '';
  const effect =
    step.amount && token
      ? `${formatTokenAmount(step.amount, token)}${paidTo}, ${step.reason}`
      : `${step.tier ?? 'NONE'}${was}`;
  return printable(`  ${step.change.padEnd(11)}${account}: ${effect}`);
}

async function importList(sql: Sql, bytes: Uint8Array, apply: boolean): Promise<void> {
  const [{ token }] = await sql<[{ token: TokenUnits | null }]>`select bren.token_units() as token`;
  const list = readList(bytes, token, DEFINITIONS);
  const report = await runList(list, apply, async (applies) => {
    const [row] = await sql<[{ report: ListReport }]>`
      select bren.run_list(${list.kind}, ${JSON.stringify(list.rows)}::text::jsonb, ${applies}) as report`;
    return row.report;
  });

  for (const note of list.notes) console.error(`Note: ${note}`);
  for (const { line, message } of report.problems)
    console.error(printable(`Row ${line}: ${message}`));
  if (report.problems.length > 0) {
    throw new CliError(`Nothing was imported: mend ${countOf(report.problems.length, 'row')}.`);
  }
  console.log(list.kind === 'tiers' ? 'Tier list' : 'Airdrop grants');
  for (const step of report.steps) console.log(describeStep(step, token));
  const unshown = rowCount(report) - report.steps.length;
  if (unshown > 0) console.log(`  and ${countOf(unshown, 'more row')}`);
  console.log(summarise(report, token));
  console.log(report.applied ? 'Imported.' : 'This was a dry run: nothing was changed.');
}

export const importListCommand = databaseCommand('import-list')
  .description('list accounts in tiers, or grant an airdrop, from a CSV file; all or nothing')
  .argument('<file>', 'a CSV file whose header has "tier" or "amount"')
  .option('--dry-run', 'show what would change, and change nothing')
  .action(async (file: string, options: DatabaseChoice & { dryRun?: boolean }) => {
    const bytes = await buffer(createReadStream(file, { end: MAX_FILE_BYTES })).catch(
      failing('Cannot read the list'),
    );
    if (bytes.length > MAX_FILE_BYTES) {
      throw new CliError(`${file} is over ${MAX_FILE_BYTES / 1e6} MB. Split it.`);
    }
    await withSql(await locateDatabase(options), (sql) =>
      importList(sql, bytes, !options.dryRun),
    ).catch(failing('Nothing was imported'));
  });

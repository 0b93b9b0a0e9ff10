import { countOf } from '#shared/i18n/numbers.ts';
import { CHAIN_CHECKS, checkChain, type Unchecked } from '../audit/chain.ts';
import { type Check, EXAMPLES_PER_CHECK } from '../audit/findings.ts';
import { auditLedger } from '../audit/ledger.ts';
import { locateNode, type NodeChoice } from './locate-node.ts';
import { databaseCommand, locateDatabase } from './locate-database.ts';
import { CliError } from '../lib/errors.ts';
import { failing } from '../lib/failing.ts';
import { rpcUrlOption } from './options.ts';

function printCheck({ name, differences, examples, notes = [] }: Check): void {
  console.log(
    `  ${name.padEnd(12)}${differences === 0 ? 'ok' : countOf(differences, 'difference')}`,
  );
  for (const { subject, expected, found } of examples) {
    console.log(`    ${subject}: expected ${expected}, found ${found}`);
  }
  if (differences > examples.length) console.log(`    and ${differences - examples.length} more`);
  for (const note of notes) console.log(`    Note: ${note}`);
}

export const audit = databaseCommand('audit')
  .description(
    'recompute every total and allowance from the ledger, compare payouts and claims with the chain, and fail on any difference',
  )
  .addOption(rpcUrlOption())
  .action(async (options: NodeChoice) => {
    const dbUrl = await locateDatabase(options);
    const { entries, checks } = await auditLedger(dbUrl, EXAMPLES_PER_CHECK).catch(
      failing('The audit could not run'),
    );
    const rpcUrl = await locateNode(options);
    const unchecked: (Unchecked & { subject: string })[] = [];
    for (const check of CHAIN_CHECKS) {
      const result = await checkChain(dbUrl, rpcUrl, check);
      if ('reason' in result) unchecked.push({ ...result, subject: check.subject });
      else checks.push(result);
    }
    console.log(`Ledger entries: ${entries.toLocaleString('en-US')}`);
    checks.forEach(printCheck);
    for (const { name, reason } of unchecked)
      console.log(`  ${name.padEnd(12)}not checked. ${reason}`);

    const differences = checks.reduce((sum, check) => sum + check.differences, 0);
    if (differences > 0)
      throw new CliError(`The audit found ${countOf(differences, 'difference')}.`);
    if (unchecked.length > 0) {
      const subjects = unchecked.map(({ subject }) => subject).join(' and ');
      throw new CliError(
        `The ledger is in order, but the ${subjects} were not checked against the chain.`,
      );
    }
    console.log('Every balance matches the ledger.');
  });

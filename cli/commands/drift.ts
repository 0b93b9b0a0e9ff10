import { Command } from 'commander';
import { CliError } from '../errors.ts';
import { findDrift } from '../generate/drift.ts';
import { PROJECT } from '../generate/workbench.ts';

export const drift = new Command('drift')
  .description('fail if the migrations or database types differ from supabase/schemas')
  .action(async () => {
    const found = await findDrift(PROJECT);
    if (found.length > 0) throw new CliError([...found, 'Run `npm run generate`.'].join('\n\n'));
    console.log('The migrations and the types match the schemas.');
  });

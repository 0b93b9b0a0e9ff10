import { Command } from 'commander';
import { audit } from './commands/audit.ts';
import { build } from './commands/build.ts';
import { drift } from './commands/drift.ts';
import { generate } from './commands/generate.ts';
import { start } from './commands/start.ts';
import { tip } from './commands/tip.ts';
import { CliError } from './errors.ts';
import { IS_PACKAGE } from './paths.ts';

const program = new Command('bren').description('Run, build and check a Bren community.');
for (const command of [start, tip, audit, build]) program.addCommand(command);
// These work on the sources, which the package does not have.
if (!IS_PACKAGE) program.addCommand(generate).addCommand(drift);

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof CliError ? error.message : error);
  process.exitCode = 1;
}

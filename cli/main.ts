import { Command } from 'commander';
import { assign } from './commands/assign.ts';
import { audit } from './commands/audit.ts';
import { build } from './commands/build.ts';
import { deploy } from './commands/deploy.ts';
import { doctor } from './commands/doctor.ts';
import { drift } from './commands/drift.ts';
import { exportCommand } from './commands/export.ts';
import { generate } from './commands/generate.ts';
import { importListCommand } from './commands/import-list.ts';
import { importCommand } from './commands/import.ts';
import { restore } from './commands/restore.ts';
import { setup } from './commands/setup.ts';
import { start } from './commands/start.ts';
import { tip } from './commands/tip.ts';
import { verifyEpoch } from './commands/verify-epoch.ts';
import { CliError } from './errors.ts';
import { IS_PACKAGE } from './paths.ts';

const program = new Command('bren').description('Run, build and check a Bren community.');
for (const command of [start, tip, audit, verifyEpoch, build]) program.addCommand(command);
for (const command of [deploy, setup, doctor]) program.addCommand(command);
// These work on the sources, which the package does not have.
if (!IS_PACKAGE) program.addCommand(generate).addCommand(drift);

program.addCommand(importCommand).addCommand(assign).addCommand(importListCommand);
program.addCommand(exportCommand).addCommand(restore);

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof CliError ? error.message : error);
  process.exitCode = 1;
}

import { enableCompileCache } from 'node:module';
import { Command } from 'commander';
import { CliError } from './lib/errors.ts';
import { readManifest } from './build/package/manifest.ts';
import { IS_PACKAGE, ROOT } from './lib/paths.ts';

/** Loading them all takes seconds, so only the one that is asked for is loaded. */
const COMMANDS: Record<string, () => Promise<Command>> = {
  start: async () => (await import('#local/commands/start.ts')).start,
  tip: async () => (await import('#local/commands/tip.ts')).tip,
  audit: async () => (await import('./commands/audit.ts')).audit,
  'verify-epoch': async () => (await import('./commands/verify-epoch.ts')).verifyEpoch,
  build: async () => (await import('./commands/build.ts')).build,
  deploy: async () => (await import('./commands/deploy.ts')).deploy,
  setup: async () => (await import('./commands/setup.ts')).setup,
  doctor: async () =>
    (await import('./commands/doctor.ts')).doctorCommand(async () =>
      (await import('#local/stack/doctor-target.ts')).localTarget(),
    ),
  ceilings: async () => (await import('./commands/ceilings.ts')).ceilings,
  pause: async () => (await import('./commands/pause.ts')).pause,
  resume: async () => (await import('./commands/resume.ts')).resume,
  admins: async () => (await import('./commands/admins.ts')).admins,
  import: async () => (await import('./commands/import.ts')).importCommand,
  assign: async () => (await import('./commands/assign.ts')).assign,
  'import-list': async () => (await import('./commands/import-list.ts')).importListCommand,
  export: async () => (await import('./commands/export.ts')).exportCommand,
  restore: async () => (await import('./commands/restore.ts')).restore,
  'recover-epochs': async () => (await import('./commands/recover-epochs.ts')).recoverEpochsCommand,
  // These work on the sources, which the package does not have.
  ...(!IS_PACKAGE && {
    generate: async () => (await import('./commands/generate.ts')).generate,
    drift: async () => (await import('./commands/drift.ts')).drift,
  }),
};

enableCompileCache();
const program = new Command('bren')
  .description('Run, build and check a Bren community.')
  .version(readManifest(ROOT).version);
// This prints the version and exits, before any command is loaded.
if (['-V', '--version'].includes(process.argv[2] ?? '')) program.parse();
const asked = Object.entries(COMMANDS).filter(([name]) => name === process.argv[2]);
for (const [, load] of asked.length > 0 ? asked : Object.entries(COMMANDS)) {
  program.addCommand(await load());
}

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof CliError ? error.message : error);
  process.exitCode = 1;
}

import { Command } from 'commander';
import { deployTo } from '../deploy/deploy.ts';
import { RELEASE_DIR } from '../build/release.ts';
import { readDeploySettings } from '../deploy/settings.ts';
import { settingsOption } from './options.ts';

export const deploy = new Command('deploy')
  .description('build Bren and put it on a Supabase project; safe to repeat')
  .addOption(settingsOption())
  .option('--dry-run', 'check and build, and list the changes without making them', false)
  .action(({ settings, dryRun }: { settings?: string; dryRun: boolean }) =>
    deployTo(readDeploySettings(settings), { release: RELEASE_DIR, dryRun, log: console.log }),
  );

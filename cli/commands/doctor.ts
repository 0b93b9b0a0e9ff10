import { existsSync } from 'node:fs';
import { Command, Option } from 'commander';
import { DEPLOY_ENV_FILE, readDeploySettings } from '../deploy/settings.ts';
import { type DoctorTarget, examine } from '../doctor/doctor.ts';
import { settingsOption } from './options.ts';

/** `localTarget` comes from local/, which only main.ts may load. */
export function doctorCommand(localTarget: () => Promise<DoctorTarget>): Command {
  return new Command('doctor')
    .description('check the live installation, or else the local one, and say how to mend it')
    .addOption(settingsOption())
    .addOption(new Option('--local', 'check the local stack').conflicts('settings'))
    .action(async ({ settings, local }: { settings?: string; local?: boolean }) => {
      const isDeployed =
        !local && (settings || existsSync(DEPLOY_ENV_FILE) || process.env.SUPABASE_PROJECT_REF);
      const target = isDeployed
        ? { ...readDeploySettings(settings), isLocal: false }
        : await localTarget();
      await examine(target, console.log);
    });
}

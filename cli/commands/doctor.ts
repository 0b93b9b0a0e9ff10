import { existsSync } from 'node:fs';
import { Command, Option } from 'commander';
import { examine } from '../doctor/doctor.ts';
import { localPatient } from '#local/stack/doctor-target.ts';
import { LIVE_ENV_FILE, readLiveSettings } from '../deploy/settings.ts';
import { settingsOption } from './options.ts';

export const doctor = new Command('doctor')
  .description('check the live installation, or else the local one, and say how to mend it')
  .addOption(settingsOption())
  .addOption(new Option('--local', 'check the local stack').conflicts('settings'))
  .action(async ({ settings, local }: { settings?: string; local?: boolean }) => {
    const isLive =
      !local && (settings || existsSync(LIVE_ENV_FILE) || process.env.SUPABASE_PROJECT_REF);
    const patient = isLive
      ? { ...readLiveSettings(settings), isLocal: false }
      : await localPatient();
    await examine(patient, console.log);
  });

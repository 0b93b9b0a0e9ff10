import * as z from 'zod';
import { fingerprint } from '#shared/function-settings.ts';
import { readVault } from '../database/vault.ts';
import { CliError } from '../lib/errors.ts';
import { functionUrl } from '../lib/function-url.ts';
import { get, redeploy } from './check.ts';
import type { Installation } from './installation.ts';

const health = z.object({
  checks: z.object({ database: z.boolean() }),
  settings: z.record(z.string(), z.string()),
});

interface FunctionsView {
  reachesDatabase: boolean;
  /** Whether the functions have this variable with this value. */
  compare: (name: string, value: string) => Promise<'same' | 'different' | 'missing'>;
}

/** Asks with the key that cron uses, so a key that has been revoked shows here. */
export async function askFunctions(installation: Installation): Promise<FunctionsView> {
  const { bren_secret_key: key } = await readVault(installation.sql);
  if (!key) throw new CliError(`Vault has no bren_secret_key. ${redeploy(installation)}`);
  const response = await get(functionUrl(installation.apiUrl, 'api/v1/health'), { apikey: key });
  const { data } = health.safeParse(await response.json().catch(() => null));
  if (!data) {
    const cause =
      response.status === 401
        ? 'The functions refuse the secret key in Vault.'
        : `The health route answered ${response.status}.`;
    throw new CliError(`${cause} ${redeploy(installation)}`);
  }
  return {
    reachesDatabase: data.checks.database,
    async compare(name, value) {
      if (!data.settings[name]) return 'missing';
      return data.settings[name] === (await fingerprint(value, key)) ? 'same' : 'different';
    },
  };
}

import * as z from 'zod';
import { fingerprint, functionSettingsIn } from '#shared/function-settings.ts';
import { CliError } from '../lib/errors.ts';
import { functionNames } from '../build/functions.ts';
import { functionUrl } from '../lib/function-url.ts';
import { explain } from '../deploy/explain.ts';
import type { Installation } from '../deploy/installation.ts';
import { readVault } from '../deploy/vault.ts';
import { type Check, type Finding, found, get, redeploy } from './check.ts';

const health = z.object({
  checks: z.object({ database: z.boolean() }),
  settings: z.record(z.string(), z.string()),
});
/** Bren's own errors have their code one level down. */
const platformError = z.object({ code: z.union([z.string(), z.number()]) });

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

/** Any answer from the function itself proves that it booted, with no JWT check before it. */
async function probe(installation: Installation, name: string): Promise<Finding[]> {
  const response = await get(functionUrl(installation.apiUrl, `${name}/no-such-route`));
  const isPlatforms = platformError.safeParse(await response.json().catch(() => null)).success;
  return found([
    isPlatforms || response.status >= 500,
    `The ${name} function is not serving: its address answers ${response.status}.`,
    redeploy(installation),
  ]);
}

export const functions: Check = async (installation) =>
  (await Promise.all(functionNames().map((name) => probe(installation, name)))).flat();

export const secrets: Check = async (installation) => {
  const { reachesDatabase, compare } = await askFunctions(installation);
  const findings = found([
    !reachesDatabase,
    'The functions cannot use the database.',
    `Check BREN_DB_URL. ${redeploy(installation)}`,
  ]);
  for (const [name, value] of Object.entries(functionSettingsIn(installation.env))) {
    const state = await compare(name, value);
    const problem = `The functions have ${state === 'missing' ? 'no' : 'another'} ${name}.`;
    findings.push(...found([state !== 'same', problem, redeploy(installation)]));
  }
  return findings;
};

export const site: Check = async ({ siteUrl, env, isLocal }) => {
  const answer = await get(`${siteUrl}/`).then(
    async (response) => {
      await response.body?.cancel();
      return response.ok ? undefined : `answered ${response.status}`;
    },
    (error: unknown) => `gave no answer: ${explain(error, env)}`,
  );
  return found([
    answer,
    `${siteUrl} ${answer}.`,
    isLocal
      ? 'Look for [site] in the stack’s output.'
      : 'Start dist/release/site there with the variables that `npx bren deploy` prints, and read its log.',
  ]);
};

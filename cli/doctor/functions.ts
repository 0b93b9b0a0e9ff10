import * as z from 'zod';
import { DEFINITIONS } from '#platforms/definitions.generated.ts';
import { functionSettingsIn } from '#shared/function-settings.ts';
import { functionNames } from '../build/functions.ts';
import { functionUrl } from '../lib/function-url.ts';
import { explain } from '../lib/explain.ts';
import type { Installation } from '../operator/installation.ts';
import { askFunctions } from '../operator/ask-functions.ts';
import { type Check, type Finding, found, get, redeploy } from '../operator/check.ts';

/** An error from Supabase itself. Bren's are `{error: {code}}`, which tells the two apart. */
const platformError = z.object({ code: z.union([z.string(), z.number()]) });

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
  for (const [name, value] of Object.entries(functionSettingsIn(installation.env, DEFINITIONS))) {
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

import { existsSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import * as z from 'zod';
import { OPERATORS } from '#platforms/operators.generated.ts';
import { signingAccount } from '#shared/chain/signing-account.ts';
import { CliError } from '../lib/errors.ts';
import { WORK_DIR } from '../lib/paths.ts';
import { type Env, readEnv } from '../lib/env.ts';
import { isLoopback } from '../lib/loopback.ts';

/** Apart from `.env`, so that the local stack never takes over the live bot. */
export const DEPLOY_ENV_FILE = join(WORK_DIR, '.env.production');

/** Variables that are of no use without others. */
const COMPANIONS = {
  BREN_RPC_URL: ['BREN_CHAIN_ID'],
  BREN_FAUCET_PRIVATE_KEY: ['BREN_RPC_URL'],
  BREN_PUBLISHER_PRIVATE_KEY: ['BREN_RPC_URL'],
  BREN_DEPLOYER_PRIVATE_KEY: ['BREN_RPC_URL'],
};

function isOrigin(text: string): boolean {
  const url = URL.parse(text);
  if (url?.href !== `${url?.origin}/`) return false;
  return url.protocol === 'https:' || (url.protocol === 'http:' && isLoopback(url));
}

/** A string that passes the test, with one message for a wrong value and for none. */
function setting(expected: string, test: (value: string) => boolean): z.ZodType<string> {
  return z.string(`is not set. It must be ${expected}`).refine(test, `must be ${expected}`);
}
const matching = (expected: string, pattern: RegExp): z.ZodType<string> =>
  setting(expected, (value) => pattern.test(value));

const origin = setting('an https address with no path, such as https://bren.example', isOrigin);
const privateKey = setting('64 hexadecimal digits', (key) => !!signingAccount(key)).optional();

const schema = z.object({
  SUPABASE_PROJECT_REF: matching('the 20 letters in the project’s URL', /^[a-z]{20}$/),
  BREN_DB_URL: setting(
    'the postgresql:// string under Connect in Supabase’s dashboard, with the password percent-encoded',
    (url) =>
      /^postgres(ql)?:\/\/([^\s/#?%[\]]|%[\da-fA-F]{2})+@[^\s@]+$/.test(url) && URL.canParse(url),
  ),
  BREN_SITE_URL: origin,
  BREN_API_URL: origin.optional(),
  BREN_ADMIN_EMAIL: matching('an email address', /^[^@\s]+@[^@\s]+$/).optional(),
  BREN_SIGNING_SECRET: matching('at least 32 characters', /^.{32,}$/).optional(),
  BREN_RPC_URL: matching('an http or https address', /^https?:\/\/\S+$/).optional(),
  BREN_CHAIN_ID: matching('a whole number, such as 8453 for Base', /^[1-9]\d{0,14}$/).optional(),
  BREN_FAUCET_PRIVATE_KEY: privateKey,
  BREN_PUBLISHER_PRIVATE_KEY: privateKey,
  BREN_DEPLOYER_PRIVATE_KEY: privateKey,
});

export interface DeploySettings {
  /** Every variable, with BREN_SITE_URL and BREN_DB_URL as the functions should get them. */
  env: Env;
  projectRef: string;
  apiUrl: string;
  siteUrl: string;
  /** For commands, which need a session. */
  dbUrl: string;
}

/** Supabase's pooler gives sessions on one port and transactions on another. Either may be given. */
function databaseUrl(given: string, poolerPort: number): string {
  const url = new URL(given);
  if (url.hostname.endsWith('.pooler.supabase.com')) url.port = String(poolerPort);
  if (!isLoopback(url) && !url.searchParams.has('sslmode')) {
    url.searchParams.set('sslmode', 'require');
  }
  return url.href;
}

function misshapenPlatformSettings(env: Env): string[] {
  return Object.values(OPERATORS)
    .flatMap(({ formats = {} }) => Object.entries(formats))
    .filter(([name, { pattern }]) => env[name] !== undefined && !pattern.test(env[name]))
    .map(([name, { expected }]) => `${name} must be ${expected}`);
}

function missingCompanions(env: Env): string[] {
  const lists = [...Object.values(OPERATORS).map(({ companions = {} }) => companions), COMPANIONS];
  return lists
    .flatMap((list) => Object.entries(list))
    .flatMap(([name, needed]) =>
      needed
        .filter((other) => env[name] && !env[other])
        .map((other) => `${other} is not set, and ${name} needs it`),
    );
}

function clashes({ BREN_DB_URL = '', SUPABASE_PROJECT_REF = '', ...env }: Env): string[] {
  const url = URL.parse(BREN_DB_URL);
  const isHosted = url && /\.supabase\.com?$/.test(url.hostname);
  const isAnother = isHosted && !`${url.username} ${url.hostname}`.includes(SUPABASE_PROJECT_REF);
  const wallets = Object.keys(env)
    .filter((name) => /^BREN_\w+_PRIVATE_KEY$/.test(name))
    .map((name) => ({ name, address: signingAccount(env[name])?.address }));
  const shared = wallets.flatMap(({ name, address }) => {
    const first = wallets.find((wallet) => address && wallet.address === address);
    return first && first.name !== name ? [`${name} must differ from ${first.name}`] : [];
  });
  return [...(isAnother ? ['BREN_DB_URL is not that of SUPABASE_PROJECT_REF'] : []), ...shared];
}

/** Names every fault at once, and never quotes a value. */
export function checkDeploySettings(env: Env, source: string): DeploySettings {
  const { data, error } = schema.safeParse(env);
  const faults = [
    ...(error?.issues.map(({ path, message }) => `${path.join('')} ${message}`) ?? []),
    ...misshapenPlatformSettings(env),
    ...missingCompanions(env),
    ...clashes(env),
  ];
  if (!data || faults.length > 0) {
    const list = faults.map((fault) => `  ${fault}.`);
    throw new CliError([`Mend these in ${source}. See docs/host/deploy.md.`, ...list].join('\n'));
  }
  const siteUrl = new URL(data.BREN_SITE_URL).origin;
  return {
    env: { ...env, BREN_SITE_URL: siteUrl, BREN_DB_URL: databaseUrl(data.BREN_DB_URL, 6543) },
    projectRef: data.SUPABASE_PROJECT_REF,
    apiUrl: new URL(data.BREN_API_URL ?? `https://${data.SUPABASE_PROJECT_REF}.supabase.co`).origin,
    siteUrl,
    dbUrl: databaseUrl(data.BREN_DB_URL, 5432),
  };
}

/** The default file may be absent, as in CI, where the environment holds everything. */
export function readDeploySettings(file?: string): DeploySettings {
  if (file && !existsSync(file)) throw new CliError(`There is no file ${resolve(file)}.`);
  const path = file ?? DEPLOY_ENV_FILE;
  return checkDeploySettings(readEnv(path), relative('.', path));
}

import { writeFile } from 'node:fs/promises';
import { join, relative } from 'node:path';
import type { Sql } from 'postgres';
import { DEFINITIONS } from '#platforms/definitions.generated.ts';
import { OPERATORS } from '#platforms/operators.generated.ts';
import { functionSettingsIn } from '#shared/function-settings.ts';
import { hasTable } from '../database/has-table.ts';
import { pendingMigrations } from '../database/migrations.ts';
import { CliError, messageOf } from '../lib/errors.ts';
import type { Log } from '../lib/parts.ts';
import { pushAccessConfig, pushEmailTemplates, pushPasswordHook } from './auth.ts';
import { withDeployedDatabase } from './database.ts';
import { asEnvFile, Project } from './project.ts';
import { writeRelease } from '../build/release.ts';
import type { DeploySettings } from './settings.ts';
import { readVault, writeVault } from '../database/vault.ts';
import { entriesToKeep, keptSecrets } from './kept-secrets.ts';

export interface DeployOptions {
  release: string;
  dryRun: boolean;
  log: Log;
}

interface Step {
  name: string;
  /** What it changes. Names only, never a secret's value. */
  summary: string;
  /** Absent when there is nothing to change. */
  run?: () => Promise<unknown>;
}

/** Reads the project and builds, then lists the changes in an order that is safe to stop anywhere. */
async function plan(
  sql: Sql,
  settings: DeploySettings,
  { release, log }: DeployOptions,
): Promise<{ steps: Step[]; publishableKey: string }> {
  const { env, apiUrl, siteUrl } = settings;
  const project = new Project(settings);
  const migrations = await pendingMigrations(sql);
  const { publishableKey, secretKey } = await project.keys();

  const vault = await readVault(sql);
  const wanted = { bren_api_url: apiUrl, bren_secret_key: secretKey, ...entriesToKeep(env, vault) };
  const changed = Object.entries(wanted).filter(([name, value]) => vault[name] !== value);
  const secrets = { ...functionSettingsIn(env, DEFINITIONS), ...keptSecrets(wanted) };
  // A value that cannot be sent should stop the deploy before anything has changed.
  asEnvFile(secrets);
  const admin = await firstAdmin(sql, env.BREN_ADMIN_EMAIL);
  const bundles = await writeRelease(release, log);
  await writePlatformFiles(release, apiUrl);

  const steps: Step[] = [
    {
      name: 'Vault',
      summary: changed.map(([name]) => name).join(', ') || 'up to date',
      run: () => writeVault(sql, Object.fromEntries(changed)),
    },
    {
      name: 'Access',
      summary: `sign-in at ${siteUrl} with confirmed addresses and 10-digit codes; only the public schema exposed`,
      run: () => pushAccessConfig(project, siteUrl),
    },
    migrations.length > 0
      ? {
          name: 'Migrations',
          summary: migrations.join(', '),
          run: () => project.pushMigrations(release),
        }
      : { name: 'Migrations', summary: 'up to date' },
    {
      name: 'Passwords',
      summary: 'Auth issues no token for one',
      run: () => pushPasswordHook(project, sql),
    },
    admin
      ? { name: 'Admin', summary: admin, run: () => sql`select bren.appoint_admin(${admin})` }
      : { name: 'Admin', summary: 'left to the dashboard and `bren admins`' },
    {
      name: 'Secrets',
      summary: Object.keys(secrets).sort().join(', '),
      run: () => project.setSecrets(secrets),
    },
    {
      name: 'Functions',
      summary: bundles.map(({ name }) => name).join(', '),
      run: () => project.deployFunctions(release),
    },
    {
      name: 'Emails',
      summary: 'the sign-in email shows its code',
      // A project may refuse templates until it has its own mail server. Its emailed link still works.
      run: () =>
        pushEmailTemplates(project).catch((error: unknown) =>
          log(
            `Supabase did not take the template, so the email has a link but no code. ` +
              `Add an SMTP server under Authentication, Emails, and deploy again.\n${messageOf(error)}`,
          ),
        ),
    },
  ];
  return { steps, publishableKey };
}

async function writePlatformFiles(release: string, apiUrl: string): Promise<void> {
  for (const operator of Object.values(OPERATORS)) {
    for (const [name, text] of Object.entries(operator.releaseFiles?.(apiUrl) ?? {})) {
      await writeFile(join(release, name), text);
    }
  }
}

/** Who is to be made an admin. Once there is one, roles are the dashboard's to give and take. */
async function firstAdmin(sql: Sql, email: string | undefined): Promise<string | undefined> {
  const isInstalled = await hasTable(sql, 'bren.roles');
  const dismissals = isInstalled
    ? await sql`select from bren.admin_log where action = 'dismissed_by_operator' limit 1`
    : [];
  // BREN_ADMIN_EMAIL may be the very address that was stolen.
  if (dismissals.length > 0) return undefined;

  const admins = isInstalled
    ? await sql<{ has_signed_in: boolean }[]>`
        select exists (
          select from bren.identities join bren.sign_ins on identity_id = identities.id
          where identities.member_id = roles.member_id and auth_user_id is not null
        ) as has_signed_in
        from bren.roles where role = 'admin'`
    : [];
  if (admins.length === 0 && !email) {
    throw new CliError('Set BREN_ADMIN_EMAIL to the address that the first admin signs in with.');
  }
  // Until one has signed in, a mistyped address can be put right.
  return admins.some(({ has_signed_in }) => has_signed_in) ? undefined : email;
}

function nextSteps(settings: DeploySettings, release: string, publishableKey: string): string {
  return [
    `The site is in ${relative('.', join(release, 'site'))}. Copy that folder to any host with Node 24,`,
    `serve it at ${settings.siteUrl}, and start it with:`,
    '',
    `  ORIGIN=${settings.siteUrl} \\`,
    `  BREN_API_URL=${settings.apiUrl} \\`,
    `  BREN_PUBLISHABLE_KEY=${publishableKey} \\`,
    '  node index.js',
    '',
    ...Object.values(OPERATORS)
      .filter(({ needs }) => !settings.env[needs])
      .flatMap((operator) => operator.nextStep?.(relative('.', release)) ?? []),
    'Then run `npx bren setup` and `npx bren doctor`.',
  ].join('\n');
}

export function deployTo(settings: DeploySettings, options: DeployOptions): Promise<void> {
  const { dryRun, release, log } = options;
  return withDeployedDatabase(settings, async (sql) => {
    const { steps, publishableKey } = await plan(sql, settings, options);
    log(`${dryRun ? 'Would deploy' : 'Deploying'} to ${settings.apiUrl}\n`);
    for (const { name, summary, run } of steps) {
      log(`  ${name.padEnd(12)}${summary}`);
      if (dryRun) continue;
      await run?.().catch((error: unknown) => {
        throw new CliError(
          `\n${messageOf(error)}\n\nThe deploy stopped at ${name}. Mend that and deploy again: ` +
            'what is done is safe to repeat.',
        );
      });
    }
    log(
      dryRun
        ? '\nThis was a dry run: the project is unchanged.'
        : `\nDeployed.\n\n${nextSteps(settings, release, publishableKey)}`,
    );
  });
}

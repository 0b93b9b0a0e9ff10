import { OPERATORS } from '#platforms/operators.generated.ts';
import { hideSecrets } from '#shared/lib/redact.ts';
import { countOf } from '#shared/i18n/numbers.ts';
import { CliError } from '../lib/errors.ts';
import { withDeployedDatabase } from '../deploy/database.ts';
import { explain } from '../lib/explain.ts';
import type { Installation } from '../operator/installation.ts';
import type { DeploySettings } from '../deploy/settings.ts';
import { readVault } from '../database/vault.ts';
import { keptSecrets } from '../deploy/kept-secrets.ts';
import type { Log } from '../lib/parts.ts';
import { access } from './access.ts';
import { ceilings } from './ceilings.ts';
import { chain } from './chain.ts';
import type { Check, Finding } from '../operator/check.ts';
import { admins, migrations, outbox } from './database.ts';
import { functions, secrets, site } from './functions.ts';
import { jobs } from './jobs.ts';

const platformChecks = Object.fromEntries(
  Object.entries(OPERATORS).map(([name, { needs, doctor }]): [string, Check] => [
    name,
    async (installation) =>
      installation.env[needs] ? doctor(installation) : `${needs} is not set`,
  ]),
);

/** Causes come before their symptoms. */
const CHECKS = {
  migrations,
  functions,
  secrets,
  site,
  access,
  admins,
  jobs,
  outbox,
  ...platformChecks,
  chain,
  ceilings,
} satisfies Record<string, Check>;

export type DoctorTarget = Omit<DeploySettings, 'projectRef'> &
  Pick<Installation, 'isLocal' | 'projectRef'>;

function run(check: Check, installation: Installation): Promise<Finding[] | string> {
  return check(installation).catch((error: unknown) => {
    const problem = explain(error, installation.env);
    // A CliError says what to do in its own words.
    if (error instanceof CliError) return [{ problem, remedy: '' }];
    const remedy = 'Mend any finding above, then check this service’s address and that it is up.';
    return [{ problem: `Could not be checked: ${problem}`, remedy }];
  });
}

/** Changes nothing. Throws if there is any finding. */
export async function examine(target: DoctorTarget, log: Log): Promise<void> {
  log(`Checking ${target.isLocal ? 'the local stack at ' : ''}${target.apiUrl}\n`);
  const total = await withDeployedDatabase(target, async (sql) => {
    const schemas = await sql`select from pg_namespace where nspname = 'bren'`;
    if (schemas.length === 0) throw new CliError('Bren is not there yet. Run `npx bren deploy`.');
    const env = { ...keptSecrets(await readVault(sql)), ...target.env };
    let findings = 0;
    for (const [name, check] of Object.entries(CHECKS)) {
      const result = await run(check, { ...target, sql, env });
      const label = `  ${name.padEnd(12)}`;
      if (typeof result === 'string') {
        log(`${label}not checked: ${result}`);
        continue;
      }
      log(`${label}${result.length === 0 ? 'ok' : countOf(result.length, 'finding')}`);
      for (const { problem, remedy } of result) {
        log(hideSecrets(`    ${problem}${remedy && `\n      → ${remedy}`}`, env));
      }
      findings += result.length;
    }
    return findings;
  });
  if (total > 0) throw new CliError(`\n${countOf(total, 'finding')} to mend.`);
  log('\nNothing to mend.');
}

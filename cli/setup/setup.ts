import { OPERATORS } from '#platforms/operators.generated.ts';
import { pendingMigrations } from '../database/migrations.ts';
import { CliError } from '../lib/errors.ts';
import { withDeployedDatabase } from '../deploy/database.ts';
import { explain } from '../lib/explain.ts';
import { Project } from '../deploy/project.ts';
import type { DeploySettings } from '../deploy/settings.ts';
import { readVault } from '../database/vault.ts';
import { keptSecrets } from '../deploy/kept-secrets.ts';
import type { Log } from '../lib/parts.ts';
import type { Ask } from '../lib/ask.ts';
import { contracts } from './contracts.ts';
import type { Setup, SetupPart, TokenOptions } from '../operator/setup-part.ts';

export const PARTS: Record<string, SetupPart> = {
  ...Object.fromEntries(
    Object.entries(OPERATORS).flatMap(([name, { needs, setup }]) =>
      setup ? [[name, { needs, run: setup }]] : [],
    ),
  ),
  contracts,
};

export interface SetupOptions extends TokenOptions {
  /** By default, each that the settings provide for. */
  parts?: string[];
  dryRun: boolean;
  log: Log;
  ask?: Ask;
}

/** Connects a deployed Bren to the services outside. One that fails does not hold up the others. */
export function setUp(settings: DeploySettings, options: SetupOptions): Promise<void> {
  const { parts = [], dryRun, log } = options;
  return withDeployedDatabase(settings, async (sql) => {
    if ((await pendingMigrations(sql)).length > 0) {
      throw new CliError(
        'The project does not have this version yet. Run `npx bren deploy` first.',
      );
    }
    // Vault's secrets are those that the functions were given.
    const env = { ...settings.env, ...keptSecrets(await readVault(sql)) };
    const say = (line: string): void => log(`  ${line}`);
    const setup: Setup = {
      ...settings,
      isLocal: false,
      sql,
      env,
      options,
      say,
      ask: dryRun ? undefined : options.ask,
      setSecrets: (secrets) => new Project(settings).setSecrets(secrets),
      async change(description, act) {
        say(description);
        return dryRun ? undefined : act();
      },
    };

    const failed: string[] = [];
    for (const [name, part] of Object.entries(PARTS)) {
      if (parts.length > 0 && !parts.includes(name)) continue;
      log(name);
      try {
        if (env[part.needs]) await part.run(setup);
        else if (parts.length > 0) throw new CliError(`${part.needs} is not set.`);
        else say(`Left out, because ${part.needs} is not set`);
      } catch (error) {
        say(`Failed: ${explain(error, env)}`);
        failed.push(name);
      }
    }
    if (failed.length > 0) {
      throw new CliError(`\nMend that, and run \`npx bren setup ${failed.join(' ')}\`.`);
    }
    log(
      dryRun ? '\nThis was a dry run: nothing has changed.' : '\nDone. Now run `npx bren doctor`.',
    );
  });
}

import { mkdir, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { stringify } from 'smol-toml';
import * as z from 'zod';
import { hideSecrets } from '#shared/lib/redact.ts';
import { CliError, messageOf } from '../lib/errors.ts';
import { supabaseCli } from '../lib/supabase-cli.ts';
import { withScratchFolder } from '../lib/files.ts';
import { isLoopback } from '../lib/loopback.ts';
import type { Env } from '../lib/env.ts';
import type { DeploySettings } from './settings.ts';

/** What the CLI may take from the settings file. Any other SUPABASE_ name would override its config. */
const CLI_SETTINGS = ['SUPABASE_ACCESS_TOKEN', 'SUPABASE_PROFILE'];

const apiKeys = z.array(
  z.object({ name: z.string(), type: z.string().nullish(), api_key: z.string().nullish() }),
);

const configChange = z.object({
  path: z.array(z.string()),
  declared: z.boolean(),
  local: z.unknown().optional(),
  remote: z.unknown().optional(),
});
export type ConfigChange = z.infer<typeof configChange>;

/** The CLI reads single quotes literally, and has no escape within them. */
export function asEnvFile(secrets: Env): string {
  const lines = Object.entries(secrets).map(([name, value]) => {
    if (/['\r\n]/.test(value)) {
      throw new CliError(`${name} cannot hold a line break or a '. In a URL, write ' as %27.`);
    }
    return `${name}='${value}'\n`;
  });
  return lines.join('');
}

/** Lends a private folder with these files in it. */
function inFolder<T>(files: Env, use: (folder: string) => Promise<T>): Promise<T> {
  return withScratchFolder(async (folder) => {
    await mkdir(join(folder, 'supabase'));
    for (const [name, text] of Object.entries(files)) {
      await writeFile(join(folder, 'supabase', name), text, { mode: 0o600 });
    }
    return use(folder);
  });
}

type ProjectSettings = Pick<DeploySettings, 'projectRef' | 'dbUrl' | 'env'>;

/** A hosted project, through the Supabase CLI. No secret goes on a command line. */
export class Project {
  readonly #settings: ProjectSettings;

  constructor(settings: ProjectSettings) {
    this.#settings = settings;
  }

  async keys(): Promise<{ publishableKey: string; secretKey: string }> {
    const command = ['projects', 'api-keys', '--reveal', '--output=json'];
    const keys = apiKeys.parse(JSON.parse(await inFolder({}, (cwd) => this.#run(command, cwd))));
    const find = (type: string): string => {
      const ofType = keys.filter((key) => key.type === type);
      const key = (ofType.find(({ name }) => name === 'default') ?? ofType[0])?.api_key;
      if (key) return key;
      throw new CliError(
        `The project has no ${type} key. Create one under Project Settings, API Keys.`,
      );
    };
    return { publishableKey: find('publishable'), secretKey: find('secret') };
  }

  async setSecrets(secrets: Env): Promise<void> {
    await inFolder({ 'secrets.env': asEnvFile(secrets) }, (cwd) =>
      this.#run(['secrets', 'set', '--env-file', join(cwd, 'supabase/secrets.env')], cwd, secrets),
    );
  }

  /** Changes what `config` declares, and nothing else. `files` go in its supabase/ folder. */
  async pushConfig(config: object, files: Env = {}): Promise<void> {
    const toml = stringify({ project_id: 'bren', ...config });
    await inFolder({ ...files, 'config.toml': toml }, (cwd) => this.#run(['config', 'push'], cwd));
  }

  /** Where the project differs from what `config` declares. */
  async diffConfig(config: object): Promise<ConfigChange[]> {
    const files = { 'config.toml': stringify({ project_id: 'bren', ...config }) };
    const command = ['config', 'diff', '--output-format=json'];
    const answer: unknown = JSON.parse(await inFolder(files, (cwd) => this.#run(command, cwd)));
    const { changes } = z.object({ changes: z.array(configChange) }).parse(answer);
    return changes.filter(({ declared }) => declared);
  }

  async pushMigrations(release: string): Promise<void> {
    const url = new URL(this.#settings.dbUrl);
    const PGPASSWORD = decodeURIComponent(url.password);
    url.password = '';
    if (isLoopback(url) && !url.searchParams.has('sslmode')) {
      url.searchParams.set('sslmode', 'disable');
    }
    await this.#run(['db', 'push'], release, {}, { remote: url.href, env: { PGPASSWORD } });
  }

  async deployFunctions(release: string): Promise<void> {
    await this.#run(['functions', 'deploy', '--use-api'], release);
  }

  async #run(
    command: string[],
    cwd: string,
    secrets: Env = {},
    target: { remote: string; env?: Env } = { remote: this.#settings.projectRef },
  ): Promise<string> {
    const settings = this.#settings.env;
    const own = Object.entries(settings).filter(([name]) => CLI_SETTINGS.includes(name));
    const env = { ...Object.fromEntries(own), ...target.env };
    const flags = ['--yes', `--remote=${target.remote}`, '--workdir', cwd];
    try {
      return await supabaseCli([...command, ...flags], { cwd, env });
    } catch (error) {
      throw new CliError(hideSecrets(messageOf(error).trim(), { ...settings, ...secrets }));
    }
  }
}

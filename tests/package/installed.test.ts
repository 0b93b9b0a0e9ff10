import { execFile } from 'node:child_process';
import { existsSync, globSync, readFileSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { functionNames } from '#cli/build/functions.ts';
import { readManifest } from '#cli/build/package/manifest.ts';
import { ROOT } from '#cli/lib/paths.ts';
import { PORTS_RESERVED } from '#local/stack/ports.ts';
import { findFreePorts, isPortFree } from '#cli/lib/ports.ts';
import { runStack, withoutDeveloperSettings } from '../support/npm-start.ts';
import { writeFiles } from '../support/temporary.ts';

/** A newcomer's shell: the machine's own Node, and nothing that npm set for this test run. */
const shell = {
  ...Object.fromEntries(
    Object.entries(withoutDeveloperSettings()).filter(
      ([name, value]) => value && !/^(npm_(?!config_registry)|NODE|VITEST)/.test(name),
    ),
  ),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

let project: string;
let port: number;

async function run(program: string, args: string[], cwd = project) {
  const { stdout } = await promisify(execFile)(program, args, { cwd, env: shell }).catch(
    (error) => {
      throw new Error(`${error.message}${error.stdout}`);
    },
  );
  return stdout;
}
const bren = (...args: string[]) => run('npx', ['--no', 'bren', ...args]);
const installed = (path: string) => join(project, 'node_modules/bren', path);

beforeAll(async () => {
  project = await mkdtemp(join(tmpdir(), 'bren-my community-'));
  port = await findFreePorts(PORTS_RESERVED);
  await writeFiles(project, { 'package.json': '{}', '.env': `BREN_PORT=${port}\n` });
  const tarball = await run('npm', ['pack', '--silent', '--pack-destination', project], ROOT);
  const flags = ['--ignore-scripts', '--prefer-offline', '--no-audit'];
  await run('npm', ['install', ...flags, `./${tarball.trim()}`]);
});
afterAll(() => rm(project, { recursive: true, force: true }));

test('`npx bren start` runs the whole product from the folder it is started in', async () => {
  const home = join(project, '.bren');
  const stack = runStack(['npx', '--no', 'bren', 'start'], { cwd: project, env: shell, home });
  const { siteUrl, apiUrl } = await stack.ready();
  expect(apiUrl).toBe(`http://127.0.0.1:${port}`);

  expect(await bren('tip')).toContain('reacted 👍');
  expect(await bren('audit')).toContain('Every balance matches the ledger.');

  expect(await bren('doctor')).toContain('Nothing to mend.');

  const page = await (await fetch(`${siteUrl}/leaderboard`)).text();
  expect(page).toContain('Leaderboard');
  const assets = page.match(/\/_app\/immutable\/[\w./-]+/g) ?? [];
  expect(assets).not.toEqual([]);
  for (const path of [
    '/',
    '/sign-in',
    '/playground',
    '/api/v1/health',
    '/api/v1/leaderboard',
    ...assets,
  ]) {
    expect((await fetch(`${siteUrl}${path}`)).status, path).toBe(200);
  }
  for (const name of functionNames()) {
    const answer = await (await fetch(`${apiUrl}/functions/v1/${name}`)).text();
    expect(answer, name).not.toMatch(/BOOT_ERROR|NOT_FOUND/);
  }

  await stack.stop();
  expect(existsSync(join(home, 'status.json'))).toBe(false);
  expect(existsSync(join(home, 'postgres/PG_VERSION'))).toBe(true);
  expect(existsSync(installed('.bren'))).toBe(false);
  expect(await isPortFree(port)).toBe(true);
});

test('`bren --version` names the package', async () => {
  expect(await run('npx', ['--no', '--', 'bren', '--version'])).toBe(
    `${readManifest(ROOT).version}\n`,
  );
});

test('`npx bren build` writes what goes live into that folder', async () => {
  await bren('build');
  const bundles = functionNames().map((name) => `dist/functions/${name}/index.js`);
  for (const path of ['supabase/config.toml', 'site/index.js', 'site/LICENSE', ...bundles]) {
    expect(existsSync(join(project, 'dist/release', path)), path).toBe(true);
  }
});

test('the package has no TypeScript, no settings of ours and no build tools', () => {
  expect(globSync(['**/*.ts', '.env', '.env.production'], { cwd: installed('') })).toEqual([]);
  expect(globSync('node_modules/{vite,esbuild,solc,svelte,viem}', { cwd: project })).toEqual([]);
});

test('the package carries its licence, and those of what is built into it', () => {
  expect(readFileSync(installed('LICENSE'), 'utf8')).toContain('the Bren contributors');
  const notices = readFileSync(installed('dist/package/THIRD-PARTY-NOTICES.txt'), 'utf8');
  for (const name of ['hono', 'commander', 'svelte', '@openzeppelin/contracts']) {
    expect(notices).toContain(`-\n${name} `);
  }
  expect(notices).toMatch(/@fontsource-variable\/figtree [^]*SIL OPEN FONT LICENSE/);
});

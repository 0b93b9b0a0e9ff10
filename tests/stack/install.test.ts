import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, globSync, readFileSync, realpathSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { readManifest } from '#cli/build/package/manifest.ts';
import { ROOT } from '#cli/lib/paths.ts';
import { temporaryFolder } from '../support/index.ts';

const lock = (packages: object) => JSON.stringify({ packages });
const installed = (version: string) => ({
  'node_modules/.package-lock.json': lock({ 'node_modules/hono': { version } }),
  'node_modules/hono/package.json': '{}',
});

/** Runs install.js in a checkout whose `npm` only says how it was called. */
async function install(files: Record<string, string>, npmExitCode = 0) {
  const root = await temporaryFolder({
    'package.json': '{"type": "module"}',
    'package-lock.json': lock({
      '': {},
      'node_modules/hono': { version: '2.0.0' },
      'node_modules/for-another-platform': { version: '1.0.0', optional: true },
    }),
    'cli/install.js': readFileSync(join(ROOT, 'cli/install.js'), 'utf8'),
    'cli/launch.js': readFileSync(join(ROOT, 'cli/launch.js'), 'utf8'),
    'bin/npm': `#!/bin/sh\necho "npm $1"\nexit ${npmExitCode}\n`,
    ...files,
  });
  chmodSync(join(root, 'bin/npm'), 0o755);
  const options = { env: { PATH: join(root, 'bin') }, encoding: 'utf8' } as const;
  const { status, stderr } = spawnSync(process.execPath, [join(root, 'cli/install.js')], options);
  const hasNode = existsSync(join(root, 'node_modules/.bin/node'));
  return { status, ranNpmCi: stderr.includes('npm ci'), ...(hasNode && { hasNode }) };
}

test.each([
  ['nothing is installed', {}],
  ['an install was interrupted', { 'node_modules/hono/package.json': '{}' }],
  ['the lock file has moved on', installed('1.0.0')],
  ['the lock file has a new package', { 'node_modules/.package-lock.json': lock({}) }],
])('packages are installed when %s', async (_, files) => {
  expect(await install(files)).toEqual({ status: 0, ranNpmCi: true });
});

test('packages that match the lock file are left alone', async () => {
  expect(await install(installed('2.0.0'))).toEqual({ status: 0, ranNpmCi: false });
});

test.runIf(process.platform === 'linux')(
  'the link to Node that npm 10 drops is put back',
  async () => {
    const files = {
      ...installed('2.0.0'),
      [`node_modules/node-linux-${process.arch}/bin/node`]: '',
      'node_modules/.bin/vitest': '',
    };
    expect(await install(files)).toEqual({ status: 0, ranNpmCi: false, hasNode: true });
  },
);

/** A `node` that answers launch.js's question. */
const nodeOf = (version: string) => `#!/bin/sh\necho ${version}\necho "$0"\n`;

test.runIf(process.platform === 'linux').each([
  ['24.1.0', '26.0.0', 'first/node'],
  ['20.19.0', '26.0.0', 'second/node'],
  ['20.19.0', '22.0.0', `node_modules/node-linux-${process.arch}/bin/node`],
])('with Node %s and %s on the PATH, scripts run on %s', async (first, second, chosen) => {
  const root = await temporaryFolder({
    'package.json': '{"type": "module"}',
    'cli/launch.js': readFileSync(join(ROOT, 'cli/launch.js'), 'utf8'),
    'first/node': nodeOf(first),
    'second/node': nodeOf(second),
    'node_modules/.bin/node': nodeOf('24.0.0'),
    [`node_modules/node-linux-${process.arch}/bin/node`]: '',
  });
  for (const path of globSync('{first,second}/node', { cwd: root }))
    chmodSync(join(root, path), 0o755);
  const PATH = ['node_modules/.bin', 'first', 'second'].map((path) => join(root, path)).join(':');
  // As npm runs it on the copy from npm, whichever Node runs this test.
  const script = `process.execPath = 'node_modules/node'; (await import('./cli/launch.js')).linkNode()`;
  spawnSync(process.execPath, ['--input-type=module', '--eval', script], {
    cwd: root,
    env: { PATH },
  });
  expect(relative(root, realpathSync(join(root, 'node_modules/.bin/node')))).toBe(chosen);
});

test('`bren --version` prints the version', () => {
  const { stdout } = spawnSync(process.execPath, ['cli/main.ts', '--version'], {
    encoding: 'utf8',
  });
  expect(stdout).toBe(`${readManifest(ROOT).version}\n`);
});

test('a failed install fails the command', async () => {
  expect(await install({}, 7)).toEqual({ status: 7, ranNpmCi: true });
});

// npm leaves out a platform's binary that its registry lacks, and `npm ci` then refuses the file.
test('the lock file has an entry for the binaries of every platform', () => {
  const { packages } = JSON.parse(readFileSync(join(ROOT, 'package-lock.json'), 'utf8')) as {
    packages: Record<string, { optionalDependencies?: object }>;
  };
  const locked = new Set(Object.keys(packages).map((path) => path.split('node_modules/').at(-1)));
  const wanted = Object.values(packages).flatMap((entry) =>
    Object.keys(entry.optionalDependencies ?? {}),
  );
  expect(wanted.filter((name) => !locked.has(name))).toEqual([]);
});

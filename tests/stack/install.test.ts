import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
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

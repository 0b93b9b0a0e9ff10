import { statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { bundleFunctions, bundlePath, functionNames } from '#cli/build/functions.ts';
import { SUPABASE_DIR } from '#cli/lib/paths.ts';
import { supabaseCli } from '#cli/lib/supabase-cli.ts';
import { readSupabaseConfig } from '#cli/lib/supabase-config.ts';
import { serveOnLoopback } from '#local/lib/serve.ts';
import { temporaryFolder } from '../support/temporary.ts';
import { ACCESS_TOKEN, createManagementApi, profileFor, PROJECT_REF } from './management-api.ts';

beforeAll(() => bundleFunctions());

test('config.toml names the bundle of every function, and of no other', () => {
  const configured = Object.entries(readSupabaseConfig().functions).map(([name, entry]) => [
    name,
    { bundle: resolve(SUPABASE_DIR, entry.entrypoint ?? ''), verifyJwt: entry.verify_jwt },
  ]);
  const expected = functionNames().map((name) => [
    name,
    { bundle: bundlePath(name), verifyJwt: expect.any(Boolean) },
  ]);
  expect(Object.fromEntries(configured)).toEqual(Object.fromEntries(expected));
});

test.each(functionNames())('%s is under the 5 MB that Supabase builds', (name) => {
  expect(statSync(bundlePath(name)).size).toBeLessThan(5_000_000);
});

test('plain `supabase functions deploy` in the checkout uploads each bundle, and nothing else', async () => {
  const { app, state } = createManagementApi({ publishableKey: '', secretKey: '' });
  const server = await serveOnLoopback(app, 0);
  onTestFinished(() => server.stop());
  const home = await temporaryFolder({ 'profile.yaml': profileFor(server.url) });
  const flags = ['--use-api', '--yes', `--remote=${PROJECT_REF}`];
  await supabaseCli(['functions', 'deploy', ...flags, '--profile', join(home, 'profile.yaml')], {
    env: { HOME: home, SUPABASE_ACCESS_TOKEN: ACCESS_TOKEN },
  });

  expect([...state.uploads.keys()].sort()).toEqual(functionNames());
  for (const [name, { files }] of state.uploads) {
    expect(files.map(({ size }) => size)).toEqual([statSync(bundlePath(name)).size]);
  }
});

import { once } from 'node:events';
import { statSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { join, resolve } from 'node:path';
import { serve } from '@hono/node-server';
import { Hono } from 'hono';
import { expect, onTestFinished, test } from 'vitest';
import { bundlePath, functionNames } from '../../cli/functions/bundle.ts';
import type { EdgeFunction } from '../../cli/functions/host.ts';
import { SUPABASE_DIR } from '../../cli/paths.ts';
import { supabaseCli } from '../../cli/supabase-cli.ts';
import { readSupabaseConfig } from '../../cli/supabase-config.ts';
import { balances, sendFirstTip } from '../support/first-tip.ts';
import { startBren, temporaryFolder } from '../support/index.ts';

const PROJECT_REF = 'abcdefghijklmnopqrst';

interface Upload {
  name: string;
  files: File[];
  metadata: { entrypoint_path: string; verify_jwt?: boolean };
}

/** The part of Supabase's Management API that `functions deploy` calls. */
async function startManagementApi() {
  const uploads: Upload[] = [];
  const app = new Hono()
    .basePath(`/v1/projects/${PROJECT_REF}/functions`)
    .get('/', (c) => c.json([]))
    .put('/', (c) => c.json({ functions: [] }))
    .post('/deploy', async (c) => {
      const name = c.req.query('slug')!;
      const form = await c.req.formData();
      const metadata = JSON.parse(await new Response(form.get('metadata')).text());
      uploads.push({ name, metadata, files: form.getAll('file') as File[] });
      return c.json({ id: name, slug: name, name, status: 'ACTIVE', version: 1 }, 201);
    });
  const options = { hostname: '127.0.0.1', port: 0, overrideGlobalObjects: false };
  const server = serve({ fetch: app.fetch, ...options });
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, uploads };
}

async function deployTo(url: string): Promise<void> {
  const profile = { name: 'sample', api_url: url, dashboard_url: url, project_host: 'localhost' };
  const yaml = Object.entries(profile).map(([key, value]) => `${key}: ${value}\n`);
  const home = await temporaryFolder({ 'profile.yaml': yaml.join('') });
  const flags = ['--use-api', '--yes', `--remote=${PROJECT_REF}`];
  await supabaseCli(['functions', 'deploy', ...flags, '--profile', join(home, 'profile.yaml')], {
    env: { HOME: home, SUPABASE_ACCESS_TOKEN: `sbp_${'0'.repeat(40)}` },
  });
}

async function unpack({ name, files, metadata }: Upload): Promise<EdgeFunction> {
  expect(files).toHaveLength(1);
  const folder = await temporaryFolder({ [files[0]!.name]: await files[0]!.text() });
  const bundle = join(folder, metadata.entrypoint_path);
  return { name, bundle, verifyJwt: metadata.verify_jwt ?? true };
}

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

test('what `supabase functions deploy` uploads, alone in a folder, records a tip', async () => {
  const { url, uploads } = await startManagementApi();
  await deployTo(url);
  expect(uploads.map(({ name }) => name).sort()).toEqual(functionNames());

  const functions = await Promise.all(uploads.map(unpack));
  const bren = await startBren({ functions });
  onTestFinished(bren.stop);
  await sendFirstTip(bren);
  expect(await balances(bren)).toEqual({ alice: 50, bobHasLeft: 450 });

  for (const { name } of functions) {
    const answer = await fetch(`${bren.apiUrl}/functions/v1/${name}`);
    expect(await answer.text()).not.toContain('BOOT_ERROR');
  }
});

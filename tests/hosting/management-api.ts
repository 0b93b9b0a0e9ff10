import { readFileSync } from 'node:fs';
import { Hono } from 'hono';
import * as z from 'zod';

export const PROJECT_REF = 'abcdefghijklmnopqrst';
export const ACCESS_TOKEN = `sbp_${'0'.repeat(40)}`;

export interface Upload {
  files: File[];
  metadata: { entrypoint_path: string; verify_jwt?: boolean };
}

const secretList = z.array(
  z.strictObject({ name: z.string().regex(/^(?!SUPABASE_)/), value: z.string().max(24_576) }),
);

/** The part of Supabase's Management API that Bren has the CLI call. */
export function createManagementApi(keys: { publishableKey: string; secretKey: string }) {
  const state = {
    /** Each request that could change the project. */
    writes: [] as string[],
    uploads: new Map<string, Upload>(),
    secrets: {} as Record<string, string>,
    auth: JSON.parse(readFileSync('tests/fixtures/supabase-auth-config.json', 'utf8')),
    /** A write whose body matches is refused, and the refusal quotes it. */
    refuse: undefined as RegExp | undefined,
  };
  const api = { db_schema: 'public,graphql_public', max_rows: 1000 };
  const project = `/v1/projects/${PROJECT_REF}`;

  const app = new Hono()
    .use(async (c, next) => {
      if (c.req.header('authorization') !== `Bearer ${ACCESS_TOKEN}`) {
        return c.json({ message: 'Unauthorized' }, 401);
      }
      if (c.req.method !== 'GET') state.writes.push(`${c.req.method} ${c.req.path}`);
      if (state.refuse && c.req.header('content-type') === 'application/json') {
        const body = await c.req.text();
        if (state.refuse.test(body)) return c.json({ message: `Not allowed: ${body}` }, 400);
      }
      return next();
    })
    .get(`${project}/api-keys`, (c) =>
      c.json([
        { name: 'anon', type: 'legacy', api_key: 'sample-legacy-key' },
        { name: 'default', type: 'publishable', api_key: keys.publishableKey },
        {
          name: 'default',
          type: 'secret',
          api_key: c.req.query('reveal') === 'true' ? keys.secretKey : 'sb_secret_····',
        },
      ]),
    )
    .post(`${project}/secrets`, async (c) => {
      for (const { name, value } of secretList.parse(await c.req.json())) {
        state.secrets[name] = value;
      }
      return c.body(null, 201);
    })
    .get(`${project}/billing/addons`, (c) => c.json({ selected_addons: [], available_addons: [] }))
    .get(`/v2/projects/${PROJECT_REF}/config`, (c) =>
      c.json({
        data: { type: 'project_config', id: PROJECT_REF, attributes: { api, auth: state.auth } },
      }),
    )
    .patch(`${project}/config/auth`, async (c) =>
      c.json(Object.assign(state.auth, await c.req.json())),
    )
    .patch(`${project}/postgrest`, async (c) =>
      c.json({
        db_extra_search_path: 'public',
        db_pool: null,
        db_pool_max_lifetime: null,
        db_pool_max_idletime: null,
        db_pool_acquisition_timeout: null,
        ...Object.assign(api, await c.req.json()),
      }),
    )
    .get(`${project}/functions`, (c) => c.json([]))
    .put(`${project}/functions`, (c) => c.json({ functions: [] }))
    .post(`${project}/functions/deploy`, async (c) => {
      const name = c.req.query('slug')!;
      const form = await c.req.formData();
      const metadata = JSON.parse(await new Response(form.get('metadata')).text());
      state.uploads.set(name, { metadata, files: form.getAll('file') as File[] });
      return c.json({ id: name, slug: name, name, status: 'ACTIVE', version: 1 }, 201);
    });
  return { app, state };
}

/** What points the CLI at another Management API. */
export function profileFor(url: string): string {
  const profile = { name: 'sample', api_url: url, dashboard_url: url, project_host: 'localhost' };
  return Object.entries(profile)
    .map(([key, value]) => `${key}: ${value}\n`)
    .join('');
}

import { createRoute, type OpenAPIHono, z } from '@hono/zod-openapi';
import { DEFINITIONS } from '#platforms/definitions.generated.ts';
import type { Environment } from '#shared/lib/environment.ts';
import { fingerprint, functionSettingsIn } from '#shared/function-settings.ts';
import { requireSecretKey } from '#shared/http/secrets.ts';
import { logError } from '#shared/lib/log.ts';
import { errorBody, json, OPTIONAL_SECRET_KEY, type Services } from '../routing.ts';

const health = z
  .object({
    status: z.enum(['ok', 'failing']),
    checks: z
      .record(z.string(), z.boolean())
      .describe('database and, if that answers, jobs, outbox and payouts'),
    settings: z
      .record(z.string(), z.string())
      .optional()
      .describe('With the secret key: a fingerprint of each variable that the functions have'),
  })
  .openapi('Health');

const route = createRoute({
  method: 'get',
  path: '/api/v1/health',
  operationId: 'getHealth',
  tags: ['Version 1'],
  summary: 'Whether the database answers and background work keeps up',
  security: OPTIONAL_SECRET_KEY,
  responses: {
    200: json('Every check passes', health),
    401: json('A secret key was sent, and is wrong', errorBody),
    503: json('A check fails', health),
  },
});

declare global {
  interface CallShapes {
    health: { result: Record<string, boolean> };
  }
}

async function fingerprints(env: Environment, key: string): Promise<Record<string, string>> {
  const entries = Object.entries(functionSettingsIn(env, DEFINITIONS)).map(
    async ([name, value]) => [name, await fingerprint(value, key)] as const,
  );
  return Object.fromEntries(await Promise.all(entries));
}

export function addHealthRoute(app: OpenAPIHono, { env, database }: Services): void {
  app.openapi(route, async (c) => {
    // supabase-js sends the publishable key with every call.
    const key = c.req.header('apikey') ?? '';
    const isOperator = key !== '' && !key.startsWith('sb_publishable_');
    if (isOperator) requireSecretKey(c, env);

    const checks = await database.call('health').then(
      (work) => ({ database: true, ...work }),
      (error: unknown) => {
        logError('health_failed', error);
        return { database: false };
      },
    );
    const settings = isOperator ? await fingerprints(env, key) : undefined;
    c.header('cache-control', 'no-store');
    return Object.values(checks).every(Boolean)
      ? c.json({ status: 'ok' as const, checks, settings }, 200)
      : c.json({ status: 'failing' as const, checks, settings }, 503);
  });
}

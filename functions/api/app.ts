import { OpenAPIHono } from '@hono/zod-openapi';
import { cors } from 'hono/cors';
import { openDatabase } from '#shared/database/client.ts';
import type { Environment } from '#shared/lib/environment.ts';
import { answerError, answerNotFound } from '#shared/http/errors.ts';
import { addLegacyRoutes } from './legacy/routes.ts';
import { addOpenApiRoute } from './openapi.ts';
import { rejectInvalidInput } from './routing.ts';
import { addClaimRoutes } from './v1/claims.ts';
import { addHealthRoute } from './v1/health.ts';
import { addLeaderboardRoute } from './v1/leaderboard.ts';
import { addMemberRoute } from './v1/members.ts';

export function createApp(env: Environment): OpenAPIHono {
  const app = new OpenAPIHono({ defaultHook: rejectInvalidInput });
  const services = { env, database: openDatabase(env) };

  app
    .onError(answerError)
    .notFound(answerNotFound)
    .use(cors({ exposeHeaders: ['link'] }));
  addMemberRoute(app, services);
  addLeaderboardRoute(app, services);
  addClaimRoutes(app, services);
  addHealthRoute(app, services);
  addLegacyRoutes(app, services);
  addOpenApiRoute(app);
  return app;
}

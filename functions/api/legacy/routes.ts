import type { OpenAPIHono } from '@hono/zod-openapi';
import type { Services } from '../routing.ts';
import { eligibilityRoutes } from './eligibility.ts';
import { pointRoutes } from './points.ts';
import { rankingRoutes } from './rankings.ts';
import { userEventRoutes } from './user-event.ts';
import { userStatsRoutes } from './user-stats.ts';
import { userRoutes } from './users.ts';
import { webhookRoutes } from './webhooks.ts';
import { whitelistRoutes } from './whitelist.ts';

const GROUPS = [
  pointRoutes,
  rankingRoutes,
  userStatsRoutes,
  eligibilityRoutes,
  whitelistRoutes,
  webhookRoutes,
  userRoutes,
  userEventRoutes,
];

/** The paths and shapes of the system that Bren replaces, so that its clients keep working. */
export function addLegacyRoutes(app: OpenAPIHono, services: Services): void {
  for (const group of GROUPS.flatMap((routesOf) => routesOf(services))) app.route('/', group);
}

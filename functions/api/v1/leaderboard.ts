import { createRoute, type OpenAPIHono, z } from '@hono/zod-openapi';
import type { BoardEntry } from '#shared/messages/outcome.ts';
import { errorBody, json, type Services } from '../routing.ts';

const MAX_PAGE_SIZE = 100;

const route = createRoute({
  method: 'get',
  path: '/api/v1/leaderboard',
  summary: 'One page of a leaderboard',
  request: {
    query: z.object({
      period: z.enum(['week', 'month', 'all']).default('all'),
      by: z.enum(['received', 'given']).default('received'),
      value: z.string().max(32).optional().describe('Only tips for this community value'),
      platform: z.enum(['telegram', 'slack', 'farcaster']).optional(),
      limit: z.coerce.number().int().min(1).default(20).describe(`Capped at ${MAX_PAGE_SIZE}`),
      cursor: z.string().optional().describe('The nextCursor of the page before'),
    }),
  },
  responses: {
    200: json(
      'Members by points, highest first. Equal points share a rank.',
      z.object({
        entries: z.array(z.object({ rank: z.int(), name: z.string(), points: z.int() })),
        nextCursor: z.string().nullable(),
      }),
    ),
    400: json('A parameter is not valid', errorBody),
  },
});

export function addLeaderboardRoute(app: OpenAPIHono, { database }: Services): void {
  app.openapi(route, async (c) => {
    const { period, by, value, platform, limit, cursor } = c.req.valid('query');
    const { entries, nextCursor } = await database.call<{
      entries: BoardEntry[];
      nextCursor: string | null;
    }>(
      'leaderboard',
      period,
      by,
      platform ?? null,
      value?.toLowerCase() || null,
      Math.min(limit, MAX_PAGE_SIZE),
      cursor || null,
    );
    return c.json(
      { entries: entries.map(({ rank, name, points }) => ({ rank, name, points })), nextCursor },
      200,
    );
  });
}

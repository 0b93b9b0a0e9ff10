import { createRoute, type OpenAPIHono, z } from '@hono/zod-openapi';
import { CHAT_PLATFORMS } from '#shared/platform-names.generated.ts';
import { safeName } from '#shared/wording/names.ts';
import { pageSize, withDefault } from '../parameters.ts';
import { errorBody, json, serverFaults, type Services } from '../routing.ts';

const route = createRoute({
  method: 'get',
  path: '/api/v1/leaderboard',
  operationId: 'getLeaderboard',
  tags: ['Version 1'],
  summary: 'One page of a leaderboard',
  request: {
    query: z.object({
      period: z.enum(['week', 'month', 'all']).default('all'),
      by: z.enum(['received', 'given']).default('received'),
      value: z.string().max(32).optional().describe('Only tips for this community value'),
      platform: z.enum(CHAT_PLATFORMS).optional(),
      limit: withDefault(pageSize, 20),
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
    ...serverFaults,
  },
});

export function addLeaderboardRoute(app: OpenAPIHono, { database }: Services): void {
  app.openapi(route, async (c) => {
    const { period, by, value, platform, limit, cursor } = c.req.valid('query');
    const { entries, nextCursor } = await database.call(
      'leaderboard',
      period,
      by,
      platform ?? null,
      value?.toLowerCase() || null,
      limit,
      cursor || null,
    );
    return c.json(
      {
        entries: entries.map(({ rank, name, points }) => ({ rank, name: safeName(name), points })),
        nextCursor,
      },
      200,
    );
  });
}

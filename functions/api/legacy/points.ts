import { createRoute, type OpenAPIHono, z } from '@hono/zod-openapi';
import { HttpError } from '#shared/http/errors.ts';
import { hasSecretKey } from '#shared/http/secrets.ts';
import { address, MAX_PAGE_SIZE, pageSize, withDefault } from '../parameters.ts';
import { json, OPTIONAL_SECRET_KEY, type Services } from '../routing.ts';
import { failures, LEGACY_TAGS, plainError, plainMessage, routeGroup } from './route-group.ts';

const history = z.object({
  events: z.array(
    z.object({
      event: z.string(),
      platform: z.string(),
      points: z.int(),
      createdAt: z.iso.datetime(),
      additionalData: z
        .record(z.string(), z.unknown())
        .nullable()
        .describe('Null without the secret key'),
      amount: z.number().nullable(),
    }),
  ),
  totalPoints: z.int().describe('Over the whole history, not only this page'),
});

const weeks = z.object({
  totalPoints: z.int(),
  weeklyPoints: z.array(
    z.object({ weekStart: z.iso.date(), points: z.int(), platform: z.string() }),
  ),
  lastUpdated: z.iso.datetime().nullable(),
});

const pointsRoute = createRoute({
  method: 'get',
  path: '/api/points/{walletAddress}',
  operationId: 'getPoints',
  tags: LEGACY_TAGS,
  summary: "The tips and awards that make up a member's points",
  security: OPTIONAL_SECRET_KEY,
  request: {
    params: z.object({ walletAddress: address }),
    query: z.object({
      limit: withDefault(pageSize, MAX_PAGE_SIZE),
      cursor: z.string().optional().describe('From the Link header of the page before'),
    }),
  },
  responses: {
    200: {
      ...json('One page, newest first', history),
      headers: {
        Link: { description: 'The next page, if there is one', schema: { type: 'string' } },
      },
    },
    400: json(failures[400].description, plainMessage),
    404: json('The address is unknown', plainMessage),
    500: json(failures[500].description, plainMessage),
  },
});

const walletPointsRoute = createRoute({
  method: 'get',
  path: '/api/wallet-points',
  operationId: 'getWalletPoints',
  tags: LEGACY_TAGS,
  summary: "A member's points by week and platform",
  request: { query: z.object({ walletAddress: address }) },
  responses: {
    200: json('Newest week first', weeks.extend({ walletAddress: z.string() })),
    404: json('The address is unknown', plainError),
    ...failures,
  },
});

const noWallet = (): HttpError => new HttpError(404, 'member_not_found', 'No wallet found');

declare global {
  interface CallShapes {
    point_events: { result: (z.infer<typeof history> & { nextCursor: string | null }) | null };
    weekly_points: { result: z.infer<typeof weeks> | null };
  }
}

export function pointRoutes({ env, database }: Services): OpenAPIHono[] {
  return [
    routeGroup({ key: 'message' }, (app) => {
      app.on('GET', ['/api/points', '/api/points/'], () => {
        throw new HttpError(400, 'bad_parameter', 'Wallet address is required');
      });

      app.openapi(pointsRoute, async (c) => {
        const { limit, cursor } = c.req.valid('query');
        const page = await database.call(
          'point_events',
          c.req.valid('param').walletAddress.toLowerCase(),
          limit,
          cursor || null,
        );
        if (!page) throw noWallet();

        if (page.nextCursor)
          c.header('link', `<?limit=${limit}&cursor=${page.nextCursor}>; rel="next"`);
        // Partners put names and email addresses in additionalData.
        c.header('vary', 'apikey');
        const events = hasSecretKey(c, env)
          ? page.events
          : page.events.map((event) => ({ ...event, additionalData: null }));
        return c.json({ events, totalPoints: page.totalPoints }, 200);
      });
    }),
    routeGroup({}, (app) => {
      app.openapi(walletPointsRoute, async (c) => {
        const { walletAddress } = c.req.valid('query');
        const found = await database.call('weekly_points', walletAddress.toLowerCase());
        if (!found) throw noWallet();
        return c.json({ walletAddress, ...found }, 200);
      });
    }),
  ];
}

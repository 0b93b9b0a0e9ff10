import { createRoute, type OpenAPIHono, z } from '@hono/zod-openapi';
import { enquire, readEligibility } from '#platforms/farcaster/accounts/enquiry.ts';
import { HttpError } from '#shared/http/errors.ts';
import { fid } from '../parameters.ts';
import { json, rejectInvalidInput, type Services } from '../routing.ts';
import { CHECK_FAILED, checkFailures, requireChecked } from './eligibility.ts';
import { failures, LEGACY_TAGS, routeGroup } from './route-group.ts';

const verdict = z.object({ isWhitelisted: z.boolean() });
const fidList = z.object({ fids: z.array(z.int()) });
const common = { method: 'get' as const, tags: LEGACY_TAGS };
const optionalFid = { query: z.object({ fid: fid.optional() }) };

const tokenRoute = createRoute({
  ...common,
  path: '/api/whitelist/fbi-token',
  operationId: 'holdsToken',
  summary: 'Whether a Farcaster user holds a qualifying token or NFT',
  request: { query: z.object({ fid }) },
  responses: { 200: json('The answer', verdict), ...checkFailures },
});

const channelRoute = createRoute({
  ...common,
  path: '/api/whitelist/warpcast',
  operationId: 'followsChannel',
  summary: "Whether a Farcaster user follows the community's channel",
  request: optionalFid,
  responses: {
    200: json(
      'The answer, or with no fid the listed fids by name',
      z.union([verdict, z.object({ fids: z.record(z.string(), z.int()) })]),
    ),
    ...checkFailures,
  },
});

const fidsRoute = createRoute({
  ...common,
  path: '/api/whitelist/fids',
  operationId: 'isListed',
  summary: 'Whether an admin has listed a Farcaster user',
  request: optionalFid,
  responses: {
    200: json('The answer, or with no fid the listed fids', z.union([verdict, fidList])),
    ...failures,
  },
});

const roundsRoute = createRoute({
  ...common,
  path: '/api/whitelist/rounds',
  operationId: 'getListedFids',
  summary: 'The fids that admins have listed',
  responses: { 200: json('In rising order', fidList), ...failures },
});

const usernamesRoute = createRoute({
  ...common,
  path: '/api/whitelist/usernames',
  operationId: 'getListedUsernames',
  summary: 'The names of the Farcaster users that admins have listed',
  responses: {
    200: json('Those whose names have been seen', z.object({ usernames: z.array(z.string()) })),
    ...failures,
  },
});

declare global {
  interface CallShapes {
    listed_farcaster_accounts: { result: { fid: string; username: string | null }[] };
  }
}

export function whitelistRoutes({ env, database }: Services): OpenAPIHono {
  const listed = (): Promise<{ fid: string; username: string | null }[]> =>
    database.call('listed_farcaster_accounts');
  const listedFids = async (): Promise<z.infer<typeof fidList>> => ({
    fids: (await listed()).map(({ fid }) => Number(fid)),
  });
  const fidsByName = async (): Promise<[string, number][]> =>
    (await listed()).flatMap(({ fid, username }) => (username ? [[username, Number(fid)]] : []));

  async function check(fid: string, kind: 'follow' | 'holding'): Promise<z.infer<typeof verdict>> {
    const standing = await enquire(database, env, fid);
    const isWhitelisted = standing.sources.includes(kind);
    if (!isWhitelisted) requireChecked(standing, kind);
    return { isWhitelisted };
  }

  return routeGroup({ serverFault: CHECK_FAILED }, (app) => {
    app.openapi(
      tokenRoute,
      async (c) => c.json(await check(c.req.valid('query').fid, 'holding'), 200),
      (result, c): undefined => {
        if (c.req.query('fid')) rejectInvalidInput(result);
        else throw new HttpError(400, 'bad_parameter', 'FID is required');
      },
    );

    app.openapi(channelRoute, async (c) => {
      const { fid } = c.req.valid('query');
      if (fid) return c.json(await check(fid, 'follow'), 200);
      return c.json({ fids: Object.fromEntries(await fidsByName()) }, 200);
    });

    app.openapi(fidsRoute, async (c) => {
      const { fid } = c.req.valid('query');
      if (!fid) return c.json(await listedFids(), 200);
      const { sources } = await readEligibility(database, fid);
      return c.json({ isWhitelisted: sources.includes('admin') }, 200);
    });

    app.openapi(roundsRoute, async (c) => c.json(await listedFids(), 200));
    app.openapi(usernamesRoute, async (c) =>
      c.json({ usernames: (await fidsByName()).map(([name]) => name) }, 200),
    );
  });
}

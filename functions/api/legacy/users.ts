import { createRoute, type OpenAPIHono, z } from '@hono/zod-openapi';
import type { MiddlewareHandler } from 'hono';
import { limitBody } from '#shared/http/body.ts';
import { HttpError } from '#shared/http/errors.ts';
import { requireSecretKey } from '#shared/http/secrets.ts';
import { checkedAddress, fid } from '../parameters.ts';
import { json, type Services } from '../routing.ts';
import {
  accountIds,
  accountIdsOf,
  farcasterDetails,
  farcasterDetailsOf,
  type UserSummary,
  userTypeOf,
} from './accounts.ts';
import { bodyFailures, failures, LEGACY_TAGS, plainError, routeGroup } from './route-group.ts';

const profile = z.object({
  fid: z.union([z.int().positive().lt(1e15), fid], 'must be a Farcaster id, such as 3'),
  walletAddress: checkedAddress.optional(),
  username: z
    .string('must be a Farcaster username, without the @')
    .regex(/^[\w.-]{1,64}$/)
    .optional(),
  display_name: z.string().min(1).max(128).optional(),
  pfp: z
    .url({ protocol: /^https$/, error: 'must be an https URL' })
    .max(2048)
    .optional(),
});
const profileBody = {
  required: true,
  content: { 'application/json': { schema: profile.strict() } },
};

const saved = z.object({
  message: z.string(),
  user: accountIds.extend({
    id: z.uuid(),
    isAllowanceGiven: z.boolean(),
    farcasterDetails: farcasterDetails.extend({ fid: z.int(), type: z.string() }),
  }),
});

const refusals = {
  401: json('The secret key is missing or wrong', plainError),
  409: json('The address belongs to another member', plainError),
  ...failures,
};
const created = { 200: json('The user. Asking again changes nothing.', saved), ...refusals };

declare global {
  interface CallShapes {
    save_farcaster_user: {
      changes: Omit<z.infer<typeof profile>, 'fid'>;
      result: UserSummary | null;
    };
  }
}

function savedUser(user: UserSummary): z.infer<typeof saved>['user'] {
  return {
    id: user.userId,
    ...accountIdsOf(user),
    isAllowanceGiven: user.allowance.total > 0,
    farcasterDetails: {
      fid: Number(user.farcaster?.fid),
      ...farcasterDetailsOf(user),
      type: userTypeOf(user),
    },
  };
}

export function userRoutes({ env, database }: Services): OpenAPIHono {
  const guard: MiddlewareHandler = async (c, next) => {
    requireSecretKey(c, env);
    // Two of these routes write on a GET, which no cache may answer in their place.
    c.header('cache-control', 'no-store');
    await limitBody(c, next);
  };
  const guarded = { tags: LEGACY_TAGS, security: [{ secretKey: [] }], middleware: guard };

  async function save(
    { fid, ...changes }: z.infer<typeof profile>,
    whitelist: boolean,
  ): Promise<z.infer<typeof saved>> {
    const user = await database.call('save_farcaster_user', String(fid), changes, whitelist);
    if (!user) throw new HttpError(404, 'member_not_found', 'No member has that fid');
    return { message: 'The user is saved.', user: savedUser(user) };
  }

  return routeGroup({ statuses: { address_taken: 409 } }, (app) => {
    app.openapi(
      createRoute({
        ...guarded,
        method: 'get',
        path: '/api/createUser-db',
        operationId: 'createUser',
        summary: 'Create a Farcaster user, listed as WHITELISTED',
        request: { query: z.object({ fid }) },
        responses: created,
      }),
      async (c) => c.json(await save(c.req.valid('query'), true), 200),
    );

    app.openapi(
      createRoute({
        ...guarded,
        method: 'get',
        path: '/api/createUser-db-wallet',
        operationId: 'createUserWithWallet',
        summary: 'Create a listed Farcaster user with an address',
        request: { query: z.object({ fid, walletAddress: checkedAddress }) },
        responses: created,
      }),
      async (c) => c.json(await save(c.req.valid('query'), true), 200),
    );

    app.openapi(
      createRoute({
        ...guarded,
        method: 'post',
        path: '/api/createUser-db',
        operationId: 'createUserWithProfile',
        summary: 'Create a listed Farcaster user with a profile',
        request: { body: profileBody },
        responses: { ...created, ...bodyFailures },
      }),
      async (c) => c.json(await save(c.req.valid('json'), true), 200),
    );

    app.openapi(
      createRoute({
        ...guarded,
        method: 'post',
        path: '/api/updateUser-db',
        operationId: 'updateUser',
        summary: "Change the given fields of a Farcaster user's profile",
        request: { body: profileBody },
        responses: {
          200: json('The user', saved.extend({ updatedUsers: z.literal(1) })),
          404: json('The fid is unknown', plainError),
          ...refusals,
          ...bodyFailures,
        },
      }),
      async (c) =>
        c.json({ ...(await save(c.req.valid('json'), false)), updatedUsers: 1 as const }, 200),
    );
  });
}

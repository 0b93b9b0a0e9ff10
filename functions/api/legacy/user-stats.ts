import { createRoute, type OpenAPIHono, z } from '@hono/zod-openapi';
import { enquire, readEligibility } from '#platforms/farcaster/accounts/enquiry.ts';
import { HttpError } from '#shared/http/errors.ts';
import { safeName } from '#shared/wording/names.ts';
import { address, fid } from '../parameters.ts';
import { json, rejectInvalidInput, type Services } from '../routing.ts';
import { accountIdsOf, label, type UserSummary, userTypeOf } from './accounts.ts';
import { failures, LEGACY_TAGS, plainError, routeGroup } from './route-group.ts';

const statsRoute = createRoute({
  method: 'get',
  path: '/api/getUserStats',
  operationId: 'getUserStats',
  tags: LEGACY_TAGS,
  summary: "A Farcaster user's rank, allowance and invites",
  request: { query: z.object({ fid }) },
  responses: {
    200: json(
      'The figures, or an error for an unknown fid or a tier of no points',
      z.union([
        z.object({
          rank: z.int().optional().describe('Left out for a hidden or blocked member'),
          startOfWeek: z.iso.datetime(),
          userType: z.string().describe('A tier, or NOT_WHITELISTED'),
          weeklyAllowanceLeft: z.int(),
          totalAllowance: z.int(),
          recentInviteesPfps: z.array(z.string()).max(3),
          invitesLeft: z.int(),
          pointsEarned: z.int(),
        }),
        plainError,
      ]),
    ),
    ...failures,
  },
});

const allowanceRoute = createRoute({
  method: 'get',
  path: '/api/checkAllowance',
  operationId: 'checkAllowance',
  tags: LEGACY_TAGS,
  summary: "A Farcaster user's allowance",
  request: { query: z.object({ fid }) },
  responses: {
    200: json(
      'The figures of the current tipping period',
      z.object({
        fid: z.int(),
        username: label,
        totalAllowance: z.int(),
        weeklySpent: z.int(),
        weeklyAllowanceLeft: z.int(),
      }),
    ),
    404: json('The fid is unknown', plainError),
    ...failures,
  },
});

const detailsRoute = createRoute({
  method: 'get',
  path: '/api/getUserDetails-db',
  operationId: 'getUserDetails',
  tags: LEGACY_TAGS,
  summary: 'The profile of the member at an address',
  request: { query: z.object({ address }) },
  responses: {
    200: json(
      "The profile. A hidden member's has no names, picture or fid.",
      z.object({
        weeklyAllowance: z.boolean().describe('Always true: it says that the member exists'),
        invites: z.int().describe('How many the member has ever sent'),
        brenPoints: z.int(),
        name: label,
        username: label,
        pfpUrl: label,
        fid: z.int().nullable(),
      }),
    ),
    404: json('The address is unknown', plainError),
    ...failures,
  },
});

declare global {
  interface CallShapes {
    user_summary: { result: UserSummary | null };
    ranked_user_summary: { result: (UserSummary & { rank: number | null }) | null };
  }
}

export function userStatsRoutes({ env, database }: Services): OpenAPIHono[] {
  /** Somebody who qualifies has an allowance before their first cast. */
  async function checkIfUnqualified(fid: string): Promise<void> {
    if (!(await readEligibility(database, fid)).hasAllowance) await enquire(database, env, fid);
  }

  return [
    routeGroup({ wrongMethod: { message: 'Method Not Allowed' } }, (app) => {
      app.openapi(
        statsRoute,
        async (c) => {
          const { fid } = c.req.valid('query');
          await checkIfUnqualified(fid);
          const user = await database.call('ranked_user_summary', fid);
          if (!user) return c.json({ error: 'User not found or not whitelisted' }, 200);
          if (user.tier && user.allowance.total === 0)
            return c.json({ error: 'User has no total allowance' }, 200);
          const stats = {
            rank: user.rank ?? undefined,
            startOfWeek: user.weekStartedAt,
            userType: userTypeOf(user),
            weeklyAllowanceLeft: user.allowance.remaining,
            totalAllowance: user.allowance.total,
            recentInviteesPfps: user.invites.recentPictures,
            invitesLeft: user.invites.left,
            pointsEarned: user.points,
          };
          return c.json(stats, 200);
        },
        ({ success }): undefined => {
          if (!success) throw new HttpError(400, 'bad_parameter', 'Invalid FID');
        },
      );
    }),

    routeGroup({}, (app) => {
      app.openapi(allowanceRoute, async (c) => {
        const { fid } = c.req.valid('query');
        await checkIfUnqualified(fid);
        const user = await database.call('user_summary', fid, null);
        if (!user) throw new HttpError(404, 'member_not_found', 'No member has that fid');
        const allowance = {
          fid: Number(fid),
          username: user.farcaster?.username ?? null,
          totalAllowance: user.allowance.total,
          weeklySpent: user.spent,
          weeklyAllowanceLeft: user.allowance.remaining,
        };
        return c.json(allowance, 200);
      });
    }),

    routeGroup({ serverFault: 'Failed to fetch user data' }, (app) => {
      app.openapi(
        detailsRoute,
        async (c) => {
          const { address } = c.req.valid('query');
          const user = await database.call('user_summary', null, address.toLowerCase());
          if (!user) throw new HttpError(404, 'member_not_found', 'User not found in Neynar');

          const figures = {
            weeklyAllowance: true,
            invites: user.invites.sent,
            brenPoints: user.points,
          };
          if (user.hidden)
            return c.json({ ...figures, name: null, username: null, pfpUrl: null, fid: null }, 200);
          const profile = {
            name: safeName(user.farcaster?.displayName, safeName(user.name)),
            username: safeName(user.farcaster?.username ?? user.name),
            pfpUrl: user.farcaster?.pictureUrl ?? null,
            fid: accountIdsOf(user).fid,
          };
          return c.json({ ...figures, ...profile }, 200);
        },
        (result, c): undefined => {
          if (c.req.query('address')) rejectInvalidInput(result);
          else throw new HttpError(400, 'bad_parameter', 'Address is required');
        },
      );
    }),
  ];
}

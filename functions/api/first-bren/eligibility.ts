import { createRoute, type OpenAPIHono, z } from '@hono/zod-openapi';
import { HttpError } from '#shared/http/errors.ts';
import type { Settings } from '#shared/settings.ts';
import { address, fid } from '../parameters.ts';
import { json, type Services } from '../routing.ts';
import type { UserSummary } from './accounts.ts';
import { failures, FIRST_BREN, plainError, routeGroup } from './route-group.ts';

const eligibility = z.object({
  isEligible: z.boolean(),
  message: z.string(),
  link: z.url().describe('Opens a draft cast: a tip, or a request for an invite'),
});

const route = createRoute({
  method: 'get',
  path: '/api/checkEligibility',
  operationId: 'checkEligibility',
  tags: FIRST_BREN,
  summary: 'Whether a Farcaster user has an allowance to tip from',
  description: 'Give either fid or address.',
  request: {
    query: z
      .object({ fid: fid.optional(), address: address.optional() })
      .refine((query) => !query.fid !== !query.address, {
        path: ['fid'],
        error: 'give either fid or address',
      }),
  },
  responses: {
    200: json('The answer. An unknown fid is not eligible.', eligibility),
    404: json('No Farcaster account is known for the address', plainError),
    ...failures,
  },
});

function verdict(isEligible: boolean, message: string, draft: string): z.infer<typeof eligibility> {
  return {
    isEligible,
    message,
    link: `https://farcaster.xyz/~/compose?text=${encodeURIComponent(draft)}`,
  };
}

function judge(
  user: UserSummary | null,
  { symbol, communityName }: Settings,
): z.infer<typeof eligibility> {
  if (user?.blocked) {
    return verdict(
      false,
      'An admin has blocked this account.',
      `Can an admin of ${communityName} help me?`,
    );
  }
  if (!user?.allowance.total) {
    return verdict(
      false,
      `This account has no $${symbol} allowance yet. An invite from a member gives it one.`,
      `Who has a ${communityName} invite to spare?`,
    );
  }
  return verdict(true, `This account has a $${symbol} allowance.`, `10 $${symbol} to @`);
}

export function eligibilityRoutes({ database }: Services): OpenAPIHono {
  return routeGroup({}, (app) => {
    app.openapi(route, async (c) => {
      const { fid, address } = c.req.valid('query');
      const user = await database.call<UserSummary | null>(
        'user_summary',
        fid ?? null,
        address?.toLowerCase() ?? null,
      );
      if (address && !user?.farcaster) {
        throw new HttpError(
          404,
          'member_not_found',
          'No Farcaster account is known for that address',
        );
      }
      return c.json(judge(user, await database.call<Settings>('settings_json')), 200);
    });
  });
}

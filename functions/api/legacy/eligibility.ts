import { createRoute, type OpenAPIHono, z } from '@hono/zod-openapi';
import { composeUrl } from '#platforms/farcaster/api/client-url.ts';
import {
  enquire,
  readEligibility,
  type Eligibility,
} from '#platforms/farcaster/accounts/enquiry.ts';
import type { Environment } from '#shared/lib/environment.ts';
import { HttpError } from '#shared/http/errors.ts';
import type { Settings } from '#shared/settings.ts';
import { address, fid } from '../parameters.ts';
import { json, type Services } from '../routing.ts';
import { failures, LEGACY_TAGS, plainError, routeGroup } from './route-group.ts';

export const checkFailures = {
  ...failures,
  500: json('A check could not be made just now, or a fault on our side. Try again.', plainError),
};

export const CHECK_FAILED = 'Eligibility could not be checked. Try again in a minute.';

/** A check that could not be made is never passed off as a no. */
export function requireChecked(
  { unchecked }: Eligibility,
  kind?: Eligibility['unchecked'][number],
): void {
  if (kind ? unchecked.includes(kind) : unchecked.length > 0) {
    throw new HttpError(503, 'not_checked', CHECK_FAILED);
  }
}

const answer = z.object({
  isEligible: z.boolean(),
  message: z.string(),
  link: z.url().describe('Opens a draft cast: a tip, or a request for an invite'),
});

const route = createRoute({
  method: 'get',
  path: '/api/checkEligibility',
  operationId: 'checkEligibility',
  tags: LEGACY_TAGS,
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
    200: json('The answer, which may be up to 10 minutes old', answer),
    404: json('No Farcaster account is known for the address', plainError),
    ...checkFailures,
  },
});

function judge(
  env: Environment,
  eligibility: Eligibility,
  { symbol, communityName }: Settings,
): z.infer<typeof answer> {
  const verdict = (
    isEligible: boolean,
    message: string,
    draft: string,
  ): z.infer<typeof answer> => ({ isEligible, message, link: composeUrl(env, draft) });
  if (eligibility.isBlocked) {
    return verdict(
      false,
      'An admin has blocked this account.',
      `Can an admin of ${communityName} help me?`,
    );
  }
  if (!eligibility.hasAllowance) {
    return verdict(
      false,
      `This account has no $${symbol} allowance yet. An invite from a member gives it one.`,
      `Who has a ${communityName} invite to spare?`,
    );
  }
  if (eligibility.lacksAddress) {
    return verdict(
      false,
      'This account must verify an Ethereum address on Farcaster before it can tip.',
      'How do I verify an address?',
    );
  }
  return verdict(true, `This account has a $${symbol} allowance.`, `10 $${symbol} to @`);
}

export function eligibilityRoutes({ env, database }: Services): OpenAPIHono {
  return routeGroup({ serverFault: CHECK_FAILED }, (app) => {
    app.openapi(route, async (c) => {
      const { fid, address = '' } = c.req.valid('query');
      const subject = fid ?? address.toLowerCase();
      let eligibility = await readEligibility(database, subject);
      if (!eligibility.hasAllowance && !eligibility.isBlocked) {
        eligibility = await enquire(
          database,
          env,
          eligibility.isMember && eligibility.fid ? eligibility.fid : subject,
        );
        if (!eligibility.hasAllowance) requireChecked(eligibility);
      }
      if (!eligibility.fid) {
        throw new HttpError(
          404,
          'member_not_found',
          'No Farcaster account is known for that address',
        );
      }
      return c.json(judge(env, eligibility, await database.call('settings_json')), 200);
    });
  });
}

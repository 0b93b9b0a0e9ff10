import { createRoute, type OpenAPIHono, z } from '@hono/zod-openapi';
import { DEFINITIONS } from '#platforms/definitions.generated.ts';
import { HttpError } from '#shared/http/errors.ts';
import { requireSecretKey } from '#shared/http/secrets.ts';
import { CHAT_PLATFORMS } from '#shared/platform-names.generated.ts';
import { ADDRESS } from '../parameters.ts';
import { errorBody, json, OPTIONAL_SECRET_KEY, serverFaults, type Services } from '../routing.ts';

const platformName = z.enum([...CHAT_PLATFORMS, 'wallet']);

/** Addresses are public already. */
const WALLET_ID = { pattern: ADDRESS, example: '0x and 40 hex digits', isPublic: true };

const PLATFORMS = Object.values(DEFINITIONS);
const PRIVATE_LABELS = new Intl.ListFormat('en-GB').format(
  PLATFORMS.filter(({ accountId }) => !accountId.isPublic).map(({ label }) => label),
);
const ID_EXAMPLES = PLATFORMS.map(({ accountId }) => accountId.example).join(', ');

const balance = z.object({
  points: z.int(),
  allowance: z.object({ total: z.int(), remaining: z.int(), resetsAt: z.iso.datetime() }),
});

type Balance = z.infer<typeof balance>;

const route = createRoute({
  method: 'get',
  path: '/api/v1/members/{platform}/{id}',
  operationId: 'getMember',
  tags: ['Version 1'],
  summary: "A member's points and allowance",
  description: `${PRIVATE_LABELS} accounts need the secret key in the apikey header.`,
  security: OPTIONAL_SECRET_KEY,
  request: {
    params: z.object({
      platform: platformName,
      id: z.string().describe(`Such as ${ID_EXAMPLES} or 0x…`),
    }),
  },
  responses: {
    200: json('The member whom that account belongs to', balance),
    400: json('A parameter is not valid', errorBody),
    401: json('The secret key is missing or wrong', errorBody),
    404: json('That account has not been seen', errorBody),
    ...serverFaults,
  },
});

declare global {
  interface CallShapes {
    address_balance: { result: Balance | null };
    member_balance: { result: Balance | null };
  }
}

export function addMemberRoute(app: OpenAPIHono, { env, database }: Services): void {
  app.openapi(route, async (c) => {
    const { platform, id } = c.req.valid('param');
    const rules = platform === 'wallet' ? WALLET_ID : DEFINITIONS[platform].accountId;
    if (!rules.isPublic) requireSecretKey(c, env);
    if (!rules.pattern.test(id)) {
      throw new HttpError(400, 'bad_parameter', `id: a ${platform} id looks like ${rules.example}`);
    }

    const member = await (platform === 'wallet'
      ? database.call('address_balance', id.toLowerCase())
      : database.call('member_balance', platform, id));
    if (!member) {
      throw new HttpError(404, 'member_not_found', `No member has that ${platform} account.`);
    }
    return c.json(member, 200);
  });
}

import { createRoute, type OpenAPIHono, z } from '@hono/zod-openapi';
import type { MiddlewareHandler } from 'hono';
import { limitBody } from '#shared/http/body.ts';
import { HttpError } from '#shared/http/errors.ts';
import { checkedAddress } from '../parameters.ts';
import { json, type Services } from '../routing.ts';
import { bodyFailures, failures, plainError, routeGroup } from './route-group.ts';

const MAX_DATA_BYTES = 4096;

const idempotencyKey = z
  .string('must be 1 to 255 printable ASCII characters')
  .regex(/^[ -~]{1,255}$/)
  .describe('Names this event, so that sending it again awards nothing more');

const BAD_AMOUNT = 'must be a number above 0, with at most 18 digits on each side of the point';

const event = z.object({
  walletAddress: checkedAddress,
  event: z.string().describe('An event that has a point rule, such as CARD_TRX'),
  platform: z.string().describe("The key's platform"),
  amount: z
    .union(
      [
        z.number().positive(BAD_AMOUNT).lt(1e18, BAD_AMOUNT),
        z.string().regex(/^(?=.*[1-9])\d{1,18}(\.\d{1,18})?$/, BAD_AMOUNT),
      ],
      BAD_AMOUNT,
    )
    .nullish()
    .describe('A JSON number is exact up to 15 digits. Send more as a string.'),
  additionalData: z
    .record(z.string(), z.unknown(), 'must be a JSON object')
    .refine(isSmall, `must be at most ${MAX_DATA_BYTES} bytes as JSON`)
    .nullish()
    .describe(`At most ${MAX_DATA_BYTES} bytes as JSON. Read back only with the secret key.`),
  idempotencyKey: idempotencyKey.nullish(),
});

declare global {
  interface CallShapes {
    receive_partner_event: {
      request: z.infer<typeof event>;
      result: { answer: z.infer<typeof answer>; isRepeat: boolean };
    };
  }
}

function isSmall(data: object): boolean {
  try {
    return new TextEncoder().encode(JSON.stringify(data)).length <= MAX_DATA_BYTES;
  } catch {
    // Nested too deeply to write out, which takes far more bytes than the limit.
    return false;
  }
}

const answer = z.object({
  userId: z.uuid(),
  wallet: z.string(),
  pointsEarned: z.int(),
  totalPoints: z.int(),
});

const requireKey: MiddlewareHandler = async (c, next) => {
  if (!c.req.header('x-api-key'))
    throw new HttpError(401, 'no_key', 'x-api-key: send your partner key in this header.');
  await next();
};

const route = createRoute({
  method: 'post',
  path: '/api/user-event',
  operationId: 'recordUserEvent',
  tags: ['Partners'],
  summary: "Gift points for something done in a partner's product",
  security: [{ partnerKey: [] }],
  middleware: [requireKey, limitBody],
  request: {
    headers: z.object({ 'idempotency-key': idempotencyKey.optional() }),
    body: { required: true, content: { 'application/json': { schema: event } } },
  },
  responses: {
    200: {
      ...json('The event is recorded', answer.extend({ message: z.string() })),
      headers: {
        'Idempotent-Replayed': {
          description: "true when this is an earlier request's answer",
          schema: { type: 'string' },
        },
      },
    },
    401: json('The key is missing, unknown or revoked', plainError),
    403: json('The key is for another platform, or the member is blocked', plainError),
    409: json('The idempotency key was used for a different event', plainError),
    429: json('The key has awarded all that it may in 24 hours', plainError),
    ...failures,
    ...bodyFailures,
  },
});

const STATUSES = {
  unknown_key: 401,
  revoked_key: 401,
  wrong_platform: 403,
  member_blocked: 403,
  idempotency_conflict: 409,
  over_daily_cap: 429,
} as const;

export function userEventRoutes({ database }: Services): OpenAPIHono {
  return routeGroup({ statuses: STATUSES }, (app) => {
    app.openapi(route, async (c) => {
      const body = c.req.valid('json');
      const idempotencyKey = c.req.valid('header')['idempotency-key'] ?? body.idempotencyKey;
      if (body.idempotencyKey && body.idempotencyKey !== idempotencyKey) {
        throw new HttpError(
          400,
          'bad_parameter',
          'idempotencyKey: differs from the Idempotency-Key header',
        );
      }

      const receipt = await database.call(
        'receive_partner_event',
        c.req.header('x-api-key') ?? null,
        { ...body, idempotencyKey },
      );
      if (receipt.isRepeat) c.header('idempotent-replayed', 'true');
      return c.json({ ...receipt.answer, message: 'The event is recorded.' }, 200);
    });
  });
}

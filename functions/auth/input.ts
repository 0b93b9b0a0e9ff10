import type { Context } from 'hono';
import { isAddress, type Address, type Hex } from 'viem';
import * as z from 'zod';
import { parseJsonObject } from '#shared/http/body.ts';
import { HttpError } from '#shared/http/errors.ts';

export const challengeInput = z.object({
  address: z.custom<Address>(
    (value) => typeof value === 'string' && isAddress(value, { strict: false }),
    'must be an Ethereum address',
  ),
  chainId: z.int('must be a whole number').positive('must be above zero'),
  linksTo: z.guid("must be a member's public id").toLowerCase().nullable().default(null),
});

export const signedInput = z.object({
  message: z.string('must be text').max(2000, 'must be at most 2,000 characters'),
  signature: z
    .string('must be text')
    .max(40_000, 'must be at most 40,000 characters')
    .regex(/^0x([0-9a-fA-F]{2})*$/, 'must be bytes in hex')
    .transform((hex) => hex as Hex),
});

export async function readInput<Input>(c: Context, schema: z.ZodType<Input>): Promise<Input> {
  const { data, error } = schema.safeParse(parseJsonObject(await c.req.text()));
  if (!error) return data;
  const problems = error.issues.map(({ path, message }) => `${path.join('.')} ${message}.`);
  throw new HttpError(400, 'bad_request', problems.join(' '));
}

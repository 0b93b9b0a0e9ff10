import { type Context, Hono } from 'hono';
import { cors } from 'hono/cors';
import { failsChecksum } from '#shared/chain/checksum.ts';
import { codeDigest } from '#shared/codes/code.ts';
import {
  ADDRESS_HEADER,
  CODE_HEADER,
  type CodeDetails,
  type Redemption,
  type Refused,
} from '#shared/codes/redemption.ts';
import { openDatabase } from '#shared/database/client.ts';
import type { Environment } from '#shared/lib/environment.ts';
import { limitBody, parseJsonObject } from '#shared/http/body.ts';
import { answerError, answerNotFound, HttpError } from '#shared/http/errors.ts';
import { readAddress } from './address.ts';
import { signedInUser } from './caller.ts';
import { refusal } from './refusal.ts';

type Result<Success> = Success | Refused;

declare global {
  interface CallShapes {
    look_up_code: { result: CodeDetails | Omit<Refused, 'cause'> };
    redeem_code: { result: Result<Redemption> };
  }
}

function answer(c: Context, result: Result<Redemption | CodeDetails>): Response {
  if (!('refusal' in result)) return c.json(result);
  throw refusal(result.cause ?? result.refusal);
}

export function createApp(env: Environment): Hono {
  const database = openDatabase(env);

  return new Hono()
    .onError(answerError)
    .notFound(answerNotFound)
    .use(cors(), (c, next) => {
      c.header('cache-control', 'no-store');
      return next();
    })
    .get('/redeem', async (c) => {
      const code = c.req.header(CODE_HEADER);
      if (!code)
        throw new HttpError(400, 'bad_code', `Send the code in the ${CODE_HEADER} header.`);
      const details = await database.call(
        'look_up_code',
        await codeDigest(code),
        readAddress(c.req.header(ADDRESS_HEADER)),
      );
      return answer(c, details);
    })
    .post('/redeem', limitBody, async (c) => {
      const body = parseJsonObject(await c.req.text());
      if (typeof body.code !== 'string') throw refusal('bad_code');
      const address = readAddress(body.address);
      const redemption = await database.callInOneTrip(
        'redeem_code',
        await codeDigest(body.code),
        address,
        address !== null && failsChecksum(address),
        await signedInUser(c, env, database),
      );
      return answer(c, redemption);
    });
}

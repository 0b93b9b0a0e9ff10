import { createClient, Errors } from '@farcaster/quick-auth';
import * as z from 'zod/mini';
import { type Environment, requireSetting } from '#shared/lib/environment.ts';
import { fidSchema } from '../api/user.ts';
import { HttpError } from '#shared/http/errors.ts';
import { logError } from '#shared/lib/log.ts';
import * as m from '#shared/i18n/messages.ts';

const claimsSchema = z.object({ sub: fidSchema, exp: z.number() });
/** The library passes on jose's errors for a bad signature, algorithm or key id as they are. */
const FAULT_OF_TOKEN = /^ERR_(JWS_|JWT_|JWKS_(NO|MULTIPLE)_MATCHING|JOSE_(NOT_SUPPORTED|ALG_))/;

export function quickAuthOrigin(env: Environment): string {
  return env.FARCASTER_AUTH_URL?.replace(/\/$/, '') || 'https://auth.farcaster.xyz';
}

function badToken(): HttpError {
  return new HttpError(401, 'bad_token', m.app_bad_sign_in());
}

/** The fid of a bearer token for this site. Throws a 401, or a 503 when the issuer's keys are away. */
export async function verifyQuickAuth(env: Environment, authorization = ''): Promise<number> {
  const domain = new URL(requireSetting(env, 'BREN_SITE_URL')).hostname;
  const [, token] = /^Bearer ([\w.-]+)$/i.exec(authorization) ?? [];
  if (!token) throw badToken();

  const claims = await createClient({ origin: quickAuthOrigin(env) })
    .verifyJwt({ token, domain })
    .catch((error: unknown) => {
      const { code = '' } = error as { code?: string };
      if (error instanceof Errors.InvalidTokenError || FAULT_OF_TOKEN.test(code)) throw badToken();
      logError('quick_auth_keys_unavailable', error);
      const message = m.app_sign_in_unchecked();
      throw new HttpError(503, 'keys_unavailable', message);
    });
  const { data } = claimsSchema.safeParse(claims);
  if (!data) throw badToken();
  return data.sub;
}

import { AuthAdminApi } from '@supabase/supabase-js';
import { type Environment, requireSetting } from '#shared/lib/environment.ts';
import { HttpError } from '#shared/http/errors.ts';
import { secretKeys } from '#shared/http/secrets.ts';
import { logError } from '#shared/lib/log.ts';
import * as m from '#shared/i18n/messages.ts';

/** What `verifyOtp` takes, to give a session. */
export interface SignIn {
  token_hash: string;
  type: string;
}

/** Has Supabase Auth issue a sign-in for an address from `bren.sign_in_address`. No mail is sent. */
export async function issueSignIn(env: Environment, email: string): Promise<SignIn> {
  const admin = new AuthAdminApi({
    url: `${requireSetting(env, 'SUPABASE_URL')}/auth/v1`,
    headers: { apikey: secretKeys(env)[0] ?? '' },
    fetch: (input, init) => fetch(input, { ...init, signal: AbortSignal.timeout(20_000) }),
  });
  const { data, error } = await admin.generateLink({ type: 'magiclink', email });
  if (error) {
    logError('generate_link_failed', error);
    throw new HttpError(503, 'auth_unavailable', m.sign_in_unavailable());
  }
  // A first sign-in gets a `signup` token, which does not verify as `magiclink`.
  return { token_hash: data.properties.hashed_token, type: data.properties.verification_type };
}

import type { AuthError } from '@supabase/supabase-js';
import { logError } from '#shared/lib/log.ts';
import * as m from '#shared/i18n/messages.ts';
import type { Problem } from './errors.ts';

const REFUSALS: Record<string, () => string> = {
  otp_expired: m.sign_in_wrong_code,
  email_address_invalid: m.sign_in_bad_address,
  validation_failed: m.sign_in_invalid,
  signup_disabled: m.sign_in_closed,
  user_banned: m.sign_in_banned,
};

export function signInUnavailable(): Problem {
  return { status: 503, code: 'auth_unavailable', message: m.sign_in_unavailable() };
}

/** Supabase Auth's errors, in words for the person signing in. */
export function authProblem(error: AuthError): Problem {
  const { status, code = '' } = error;
  if (status === 429) {
    return {
      status,
      code: 'too_many_tries',
      message: m.sign_in_too_many_tries(),
    };
  }
  const message = REFUSALS[code]?.();
  if (message) return { status: 400, code, message };

  logError('auth_failed', error, { code });
  return signInUnavailable();
}

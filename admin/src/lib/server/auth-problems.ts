import type { AuthError } from '@supabase/supabase-js';
import { logError } from '#shared/lib/log.ts';
import type { Problem } from './errors.ts';

const REFUSALS: Record<string, string> = {
  otp_expired: 'That code is wrong or has expired. Check it, or ask for a new one.',
  email_address_invalid: 'Mail cannot be sent to that address. Check it.',
  validation_failed: 'That is not a valid email address or code. Check it.',
  signup_disabled: 'This community is not taking new sign-ups.',
  user_banned: 'This account may not sign in. Ask an admin.',
};

export const SIGN_IN_UNAVAILABLE: Problem = {
  status: 503,
  code: 'auth_unavailable',
  message: 'Signing in is not possible just now. Try again.',
};

/** Supabase Auth's errors, in words for the person signing in. */
export function authProblem(error: AuthError): Problem {
  const { status, code = '' } = error;
  if (status === 429) {
    return {
      status,
      code: 'too_many_tries',
      message: 'Too many tries. Wait a minute, then retry.',
    };
  }
  const message = REFUSALS[code];
  if (message) return { status: 400, code, message };

  logError('auth_failed', error, { code });
  return SIGN_IN_UNAVAILABLE;
}

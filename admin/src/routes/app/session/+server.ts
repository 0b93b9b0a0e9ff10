import type { EmailOtpType } from '@supabase/supabase-js';
import { authProblem, signInUnavailable } from '#lib/server/auth-problems.ts';
import { callFunction } from '#lib/server/call-function.ts';
import { errorPage } from '#lib/server/errors.ts';
import { connectWithoutCookies } from '#lib/server/supabase.ts';
import type { RequestHandler } from './$types';

/** Trades a Quick Auth token for an access token. The refresh token never leaves the server. */
export const POST: RequestHandler = async ({ request }) => {
  const { data: signIn, problem } = await callFunction<{ token_hash: string; type: EmailOtpType }>(
    'auth/farcaster/sign-in',
    signInUnavailable(),
    { body: {}, headers: { authorization: request.headers.get('authorization') ?? '' } },
  );
  if (problem) errorPage(problem);

  const { data, error: refusal } = await connectWithoutCookies().auth.verifyOtp(signIn);
  if (!data.session) {
    // Every other refusal is worded for someone who typed a code.
    errorPage(refusal?.status === 429 ? authProblem(refusal) : signInUnavailable());
  }
  const headers = { 'cache-control': 'no-store' };
  return Response.json({ accessToken: data.session.access_token }, { headers });
};

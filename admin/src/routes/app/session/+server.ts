import type { EmailOtpType } from '@supabase/supabase-js';
import { error } from '@sveltejs/kit';
import { authProblem } from '#lib/server/auth-problems.ts';
import { callFunction } from '#lib/server/call-function.ts';
import { connectWithoutCookies } from '#lib/server/supabase.ts';
import type { RequestHandler } from './$types';

const UNAVAILABLE = {
  status: 503,
  code: 'auth_unavailable',
  message: 'Signing in is not possible just now. Try again.',
};

/** Trades a Quick Auth token for an access token. The refresh token never leaves the server. */
export const POST: RequestHandler = async ({ request }) => {
  const { data: signIn, problem } = await callFunction<{ token_hash: string; type: EmailOtpType }>(
    'auth/farcaster/sign-in',
    UNAVAILABLE,
    { body: {}, headers: { authorization: request.headers.get('authorization') ?? '' } },
  );
  if (problem) error(problem.status, problem.message, { code: problem.code });

  const { data, error: refusal } = await connectWithoutCookies().auth.verifyOtp(signIn);
  if (!data.session) {
    // Every other refusal is worded for someone who typed a code.
    const { status, message, code } = refusal?.status === 429 ? authProblem(refusal) : UNAVAILABLE;
    error(status, message, { code });
  }
  const headers = { 'cache-control': 'no-store' };
  return Response.json({ accessToken: data.session.access_token }, { headers });
};

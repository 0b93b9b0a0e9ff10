import { BREN_API_URL } from '$app/env/private';
import { logError } from '#shared/log.ts';
import type { Problem } from './errors.ts';

type Answer<Data> = { data: Data; problem?: never } | { data?: never; problem: Problem };

const UNAVAILABLE: Problem = {
  status: 503,
  code: 'auth_unavailable',
  message: 'Wallets cannot be checked just now. Try again.',
};

/** Posts to a route of the `auth` edge function. */
export async function callAuth<Data>(route: string, body: object): Promise<Answer<Data>> {
  try {
    const response = await fetch(`${BREN_API_URL}/functions/v1/auth/${route}`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(45_000),
    });
    const answer: unknown = await response.json();
    if (response.ok) return { data: answer as Data };
    const { error } = answer as { error?: Omit<Problem, 'status'> };
    if (error?.message) return { problem: { ...error, status: response.status } };
    throw new Error(`The gateway answered ${response.status}.`);
  } catch (error) {
    logError('auth_function_failed', error);
    return { problem: UNAVAILABLE };
  }
}

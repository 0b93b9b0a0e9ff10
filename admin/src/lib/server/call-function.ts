import { BREN_API_URL } from '$app/env/private';
import { logError } from '#shared/lib/log.ts';
import type { Problem } from './errors.ts';

export type Answer<Data> = { data: Data; problem?: never } | { data?: never; problem: Problem };

/** An edge function's JSON or its refusal. When it gives neither, the problem is `unavailable`. */
export async function callFunction<Data>(
  path: string,
  unavailable: Problem,
  { body, headers }: { body?: object; headers?: Record<string, string> },
): Promise<Answer<Data>> {
  try {
    const response = await fetch(`${BREN_API_URL}/functions/v1/${path}`, {
      ...(body && { method: 'POST', body: JSON.stringify(body) }),
      headers: { 'content-type': 'application/json', ...headers },
      signal: AbortSignal.timeout(45_000),
    });
    const answer: unknown = await response.json();
    if (response.ok) return { data: answer as Data };
    const { error } = answer as { error?: Omit<Problem, 'status'> };
    if (error?.message) return { problem: { ...error, status: response.status } };
    throw new Error(`The gateway answered ${response.status}.`);
  } catch (error) {
    logError(`${path.split('/')[0]}_function_failed`, error);
    return { problem: unavailable };
  }
}

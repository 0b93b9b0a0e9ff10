import { RefusedCall } from '../lib/call-service.ts';
import type { Attempt } from './types.ts';

/** Sorts a service's refusals. Any other error leaves the outcome unknown, and is thrown on. */
export function attemptAfterRefusal(error: unknown): Attempt {
  if (!(error instanceof RefusedCall)) throw error;
  const { status, retryAfterSeconds, message } = error;
  if (status === 429) return { kind: 'throttled', retryAfterSeconds, error: message };
  return { kind: status >= 500 || status === 408 ? 'failed' : 'rejected', error: message };
}

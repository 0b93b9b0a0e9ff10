import { logError } from '../lib/log.ts';

interface SupabaseGlobals {
  EdgeRuntime?: { waitUntil(work: Promise<unknown>): void };
}

/** Lets work outlive the answer. Nothing retries it, so it must be work that cron would also do. */
export function afterAnswer(event: string, work: Promise<unknown>): void {
  const settled = work.catch((error: unknown) => logError(event, error));
  (globalThis as SupabaseGlobals).EdgeRuntime?.waitUntil(settled);
}

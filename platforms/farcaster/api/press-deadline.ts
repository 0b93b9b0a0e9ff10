import { before, LATE } from '#shared/http/deadline.ts';
import { logError } from '#shared/lib/log.ts';

/** Clients give up on a press after 5 seconds. */
const PRESS_BUDGET_MS = 4000;

/** For a press that waits on several things in turn. */
export function pressDeadline(): number {
  return Date.now() + PRESS_BUDGET_MS;
}

/** Undefined if the work is too slow for a press, or fails, which is logged as `event`. */
export async function inTimeForPress<Result>(
  event: string,
  work: Promise<Result>,
  deadline = pressDeadline(),
): Promise<Result | undefined> {
  const result = await before(deadline, work, event).catch((error: unknown): undefined => {
    logError(event, error);
  });
  return result === LATE ? undefined : result;
}

import { afterAnswer } from '#shared/http/after-answer.ts';
import { logError } from '#shared/lib/log.ts';

/** Clients give up on a press after 5 seconds. */
const PATIENCE_MS = 4000;

/** Resolves to undefined if the work fails or time runs out. Slow work carries on. */
export type Patience = <Result>(
  event: string,
  work: Promise<Result>,
) => Promise<Result | undefined>;

/** One allowance of time for all that a press waits on outside. */
export function startPatience(): Patience {
  const deadline = Date.now() + PATIENCE_MS;
  return (event, work) => {
    const settled = work.catch((error: unknown): undefined => {
      logError(event, error);
    });
    afterAnswer(event, settled);
    return new Promise((resolve) => {
      const timer = setTimeout(() => resolve(undefined), deadline - Date.now());
      void settled.then(resolve).finally(() => clearTimeout(timer));
    });
  };
}

// Some platforms send a command only once, and wait three seconds for its answer. One that is not
// done by then is left to the outbox.
import { logError } from '../lib/log.ts';
import { sleep } from '../lib/sleep.ts';

/** The rest of the three seconds is for a cold start and the network. */
export const ANSWER_BUDGET_MS = 1800;
/** The answer waits this much longer, so that a healthy database has committed the row first. */
export const HAND_OVER_GRACE_MS = 200;
/** Before each try. Until one works, only this isolate knows of the command. */
const DELAYS_MS = [0, 500, 1500, 3000];

/** Tries `enqueue` a few times, logs each failure as `event`, and says whether it worked. */
export async function reachOutbox(event: string, enqueue: () => Promise<void>): Promise<boolean> {
  for (const delayMs of DELAYS_MS) {
    await sleep(delayMs);
    try {
      await enqueue();
      return true;
    } catch (error) {
      logError(event, error);
    }
  }
  return false;
}

// Slack sends a command or a press only once, so one that is not done in time is left to the outbox.
import { before } from '#shared/http/deadline.ts';
import { logError } from '#shared/lib/log.ts';
import { sleep } from '#shared/lib/sleep.ts';
import type { ButtonPress, Command } from '../requests/event.ts';
import type { Intake } from './intake.ts';

/** Slack waits three seconds. The rest is for a cold start and the network. */
export const ANSWER_BUDGET_MS = 1800;
/** Before each try at the outbox. Until one works, only this isolate knows of the act. */
const DELAYS_MS = [0, 500, 1500, 3000];
const GRACE_MS = 200;
const BUDGET_MS = 20_000;

async function reachOutbox(act: Command | ButtonPress, intake: Intake): Promise<boolean> {
  for (const delayMs of DELAYS_MS) {
    await sleep(delayMs);
    try {
      await intake.postpone(act);
      return true;
    } catch (error) {
      logError(`slack_${act.kind}_not_kept`, error);
    }
  }
  return false;
}

/** Resolves just after the deadline at the latest. A healthy database has committed the row by then. */
export async function handOver(
  act: Command | ButtonPress,
  intake: Intake,
  deadline: number,
  whenNotKept: () => Promise<void>,
): Promise<void> {
  const keeping = before(Date.now() + BUDGET_MS, reachOutbox(act, intake));
  await before(
    deadline + GRACE_MS,
    keeping.then((isKept) => (isKept === true ? undefined : whenNotKept())),
  );
}

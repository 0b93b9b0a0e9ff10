// Slack sends a command or a press only once, so one that is not done in time is left to the outbox.
import { before } from '#shared/http/deadline.ts';
import { HAND_OVER_GRACE_MS, reachOutbox } from '#shared/outbox/hand-over.ts';
import type { ButtonPress, Command } from '../requests/event.ts';
import type { Intake } from './intake.ts';

const BUDGET_MS = 20_000;

/** Resolves just after the deadline at the latest. A healthy database has committed the row by then. */
export async function handOver(
  act: Command | ButtonPress,
  intake: Intake,
  deadline: number,
  whenNotKept: () => Promise<void>,
): Promise<void> {
  const keeping = before(
    Date.now() + BUDGET_MS,
    reachOutbox(`slack_${act.kind}_not_kept`, () => intake.postpone(act)),
  );
  await before(
    deadline + HAND_OVER_GRACE_MS,
    keeping.then((isKept) => (isKept === true ? undefined : whenNotKept())),
  );
}

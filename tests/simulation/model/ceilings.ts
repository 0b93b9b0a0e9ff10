// docs/host/ceilings.md.
import { DAY } from './clock.ts';
import { sumTokens, type Model } from './state.ts';

/** The refusals that apply if epochs were to add this much more. */
export function epochBounds({ ceilings, epochs, clock, paused }: Model, amount: bigint) {
  const counted = epochs.filter(
    ({ status, settledAt = Infinity }) => status !== 'abandoned' && clock.now - settledAt < 7 * DAY,
  );
  const total = counted.reduce((sum, { added }) => sum + added, amount);
  return { paused, over_ceiling: ceilings.epochs !== null && total > ceilings.epochs };
}

/** Sends all that may go now, and gives it. */
export function sendPayouts(model: Model) {
  const { ceilings, clock, payouts, met } = model;
  const ceiling = ceilings.payouts;
  const sent = [];
  let hasSkipped = false;
  for (const payout of model.paused ? [] : payouts.filter(({ sentAt }) => !sentAt)) {
    const recent = payouts.filter(({ sentAt = 0 }) => clock.now - sentAt < DAY);
    if (ceiling === null || sumTokens([...recent, payout]) <= ceiling) {
      if (hasSkipped) met.push('a payout passes one that is over the ceiling');
      payout.sentAt = clock.now;
      sent.push(payout);
    } else if (payout.amount <= ceiling && clock.now - payout.at >= DAY) {
      break;
    } else {
      hasSkipped = true;
    }
  }
  return sent;
}

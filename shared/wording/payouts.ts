import { HOLDS, isHold } from '../ceilings/holds.ts';
import { PROBLEMS, type PayoutsDelayed } from '../payouts/problems.ts';
import * as m from '../i18n/messages.ts';

export function describeDelay({ problem, waiting, faucet }: PayoutsDelayed): string {
  const needsRefill = problem === 'out_of_tokens' || problem === 'out_of_gas';
  const cause = isHold(problem) ? HOLDS[problem] : PROBLEMS[problem];
  return [
    m.notice_payouts_waiting({ count: waiting, cause }),
    needsRefill ? m.notice_payouts_refill({ faucet: String(faucet) }) : m.notice_payouts_kept(),
  ].join('\n');
}

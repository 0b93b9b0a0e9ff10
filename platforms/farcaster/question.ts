// The question about a doubtful cast, as its screen reads it and answers it.
import type { KeysIn } from '#shared/database/calls.ts';
import type { Database } from '#shared/database/client.ts';
import { afterAnswer } from '#shared/http/after-answer.ts';
import type { Environment } from '#shared/lib/environment.ts';
import type { Question, SettledOutcome } from '#shared/messages/outcome.ts';
import type { Choice, Press, PressOutcome, PressReceipt } from '#shared/messages/press.ts';
import { drainOutbox } from '#shared/outbox/drain.ts';
import { checkAccount } from './accounts/eligibility.ts';
import { inTimeForPress } from './api/press-deadline.ts';
import { replyHandler } from './outbox/replies.ts';

export interface CastQuestion {
  outcome: Question | SettledOutcome;
  /** The sender, and then whoever was paid, in the order of the tips. */
  fids: string[];
  names: Record<string, string | null>;
}

/** A check that could change the outcome has no answer newer than `maxAge`. The question stays open. */
interface Waiting {
  kind: 'waiting';
  maxAge: string;
}

type CastPressOutcome = PressOutcome | Waiting;

declare global {
  interface CallShapes {
    cast_question: { result: CastQuestion | null; passesAlong: KeysIn<CastQuestion['outcome']> };
    receive_cast_press: {
      press: Press;
      result: Omit<PressReceipt, 'outcome'> & { outcome: CastPressOutcome };
    };
  }
}

/** The worker sends whatever is left. */
const REPLY_BUDGET_MS = 5000;

/** `fid` and `choice` are verified by the caller. */
export async function answerAsFid(
  database: Database,
  env: Environment,
  fid: number,
  choice: Choice,
): Promise<CastPressOutcome> {
  const accountId = String(fid);
  const press: Press = { ...choice, platform: 'farcaster', accountId };
  let receipt = await database.call('receive_cast_press', press);
  if (receipt.outcome.kind === 'waiting') {
    const checks = checkAccount(database, env, accountId, receipt.outcome.maxAge);
    await inTimeForPress('check_failed', checks);
    receipt = await database.call('receive_cast_press', press);
  }
  if (receipt.queued) {
    const options = { lane: accountId, budgetMs: REPLY_BUDGET_MS };
    afterAnswer('drain_failed', drainOutbox(database, [replyHandler(database, env)], options));
  }
  return receipt.outcome;
}

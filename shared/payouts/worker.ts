import type { Database } from '../database/client.ts';
import type { Environment } from '../lib/environment.ts';
import { logError } from '../lib/log.ts';
import { sleep } from '../lib/sleep.ts';
import { signingAccount, type SigningAccount } from '../chain/signing-account.ts';
import { connectNode, isNodeUrl, NodeError, type Node } from '../chain/node.ts';
import { processPayouts, type RoundResult } from './process-payouts.ts';
import type { Problem, ProblemCode } from './problems.ts';
import { BATCH_SIZE } from './round.ts';
import type { PayoutState } from './state.ts';

/** A request may use 2 s of CPU and cannot measure it, but its calls to the node follow it closely. */
const CALLS_PER_RUN = 500;
const FIRST_PAUSE_MS = 250;
const LONGEST_PAUSE_MS = 2000;
/** How often one run tries a node that fails or lags before leaving it to cron. */
const TRIES = 4;
const PASSING_PROBLEMS: (ProblemCode | undefined)[] = ['node_failing', 'chain_behind'];
/** Long enough for a redemption that saw this worker busy to have committed. */
const LAST_LOOK_AFTER_MS = 1000;

interface PayoutWorker {
  database: Database;
  node: Node | undefined;
  faucet: SigningAccount | undefined;
}

declare global {
  interface CallShapes {
    take_sender_turn: { result: PayoutState | null };
    report_faucet: { reading: NonNullable<RoundResult['reading']> | null; problem: Problem | null };
  }
}

async function tryRound(
  { database, node, faucet }: PayoutWorker,
  state: PayoutState,
): Promise<RoundResult> {
  async function fail(code: ProblemCode, detail: string): Promise<RoundResult> {
    logError(`payouts_${code}`, detail);
    if (state.proposal) await database.call('decide_token_proposal', state.proposal.id, detail);
    return { problem: { code, detail } };
  }

  if (!node) return fail('not_configured', 'BREN_RPC_URL must be set to an http or https URL.');
  if (!faucet)
    return fail('not_configured', 'BREN_FAUCET_PRIVATE_KEY must be set to 64 hexadecimal digits.');
  try {
    return await processPayouts(database, node, faucet, state);
  } catch (error) {
    if (error instanceof NodeError) return fail('node_failing', error.message);
    throw error;
  }
}

/**
 * The payout worker. It takes the lease, unless another has it, and hands over to a fresh call
 * when its CPU or time runs low. It may be killed at any point.
 */
export async function sendPayouts(
  database: Database,
  env: Environment,
  budgetMs: number,
): Promise<void> {
  const url = env.BREN_RPC_URL?.trim();
  const node = isNodeUrl(url) ? connectNode(url) : undefined;
  const faucet = signingAccount(env.BREN_FAUCET_PRIVATE_KEY);
  const lease = crypto.randomUUID();
  const deadline = Date.now() + budgetMs;
  const releaseLease = (queueLength: number | null): Promise<void> =>
    database.call('end_sender_turn', lease, queueLength);

  let hasProgressed = false;
  let idleRounds = 0;
  for (;;) {
    const state = await database.call(
      'take_sender_turn',
      lease,
      faucet?.address ?? null,
      BATCH_SIZE,
    );
    if (!state) return;
    const { progressed, problem, reading } = await tryRound({ database, node, faucet }, state);
    await database.call('report_faucet', reading ?? null, problem ?? null);

    hasProgressed ||= Boolean(progressed);
    idleRounds = progressed ? 0 : idleRounds + 1;
    const isSpent = Date.now() > deadline || (node?.calls() ?? 0) >= CALLS_PER_RUN;
    const isWorthWaiting =
      (reading && state.open.length > 0) ||
      (PASSING_PROBLEMS.includes(problem?.code) && idleRounds < TRIES);
    if (isSpent && hasProgressed) return releaseLease(null);
    if (isSpent || !(progressed || isWorthWaiting)) {
      await releaseLease(state.queueLength);
      await sleep(LAST_LOOK_AFTER_MS);
      return releaseLease(state.queueLength);
    }
    await sleep(Math.min(idleRounds * FIRST_PAUSE_MS, LONGEST_PAUSE_MS));
  }
}

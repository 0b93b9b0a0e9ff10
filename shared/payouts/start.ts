import { numberToHex, type Address } from 'viem';
import { sendDrafts, type Draft } from './broadcast.ts';
import { meetsMarket, openingFees } from '../chain/fees.ts';
import { NodeError } from '../chain/node.ts';
import { BATCH_SIZE, type Round } from './round.ts';
import { readToken } from './token.ts';
import { callFor, isRefusal } from './transfer.ts';
import type { OpenNonce, Payout } from './state.ts';

const MAX_OPEN_NONCES = 250;
/** What a transfer costs extra if the recipient empties their balance after the estimate. */
const GAS_MARGIN = 25_000n;
/** A recipient's own code can run. More than a block takes would hold up every later nonce for good. */
const MAX_GAS = 2_000_000n;

type Trial = { payout: Payout } & ({ gas: bigint } | { error: string });

declare global {
  interface CallShapes {
    refuse_payouts: { refusals: { id: string; error: string }[] };
  }
}

/** The payouts that the faucet's tokens cover, after those already on their way. */
async function affordable(
  round: Round,
  token: Address,
  queued: Payout[],
  unmined: OpenNonce[],
): Promise<Payout[]> {
  const found = await readToken(round.chain, token, round.faucet.address);
  let spare = found?.balance ?? 0n;
  for (const { payout } of unmined) {
    if (payout?.token === token) spare -= BigInt(payout.amount);
  }
  return queued.filter(({ id, amount, decimals }) => {
    if (found?.decimals !== decimals) {
      const detail = `Payout ${id} needs a token with ${decimals} decimals at ${token}.`;
      round.problems.push({ code: 'wrong_token', detail });
      return false;
    }
    if (BigInt(amount) > spare) {
      const detail =
        token === round.token.address ? undefined : `It lacks the earlier token ${token}.`;
      round.problems.push({ code: 'out_of_tokens', detail });
      return false;
    }
    spare -= BigInt(amount);
    return true;
  });
}

/** Runs the call without sending it, so that one the token would refuse costs no gas and no nonce. */
async function tryOut({ chain, faucet }: Round, payout: Payout): Promise<Trial> {
  const call = { from: faucet.address, ...callFor(payout) };
  const block = numberToHex(chain.head);
  try {
    const [returned, estimate] = await Promise.all([
      chain.node.request({ method: 'eth_call', params: [call, block] }),
      chain.node.request({ method: 'eth_estimateGas', params: [call, block] }),
    ]);
    if (isRefusal(returned)) return { payout, error: 'The token refused it by returning false.' };
    if (BigInt(estimate) > MAX_GAS) {
      return {
        payout,
        error: `It would take ${BigInt(estimate)} gas, and the most is ${MAX_GAS}.`,
      };
    }
    return { payout, gas: (BigInt(estimate) * 5n) / 4n + GAS_MARGIN };
  } catch (error) {
    if (!(error instanceof NodeError && error.isRevert)) throw error;
    return { payout, error: `The token refused it. ${error.message}` };
  }
}

/** A token that insists on the exact length of a call is paid without the tag. */
async function tryWithTag(round: Round, payout: Payout): Promise<Trial> {
  const trial = await tryOut(round, payout);
  return 'error' in trial && payout.tag ? tryOut(round, { ...payout, tag: null }) : trial;
}

/** Sends the queued payouts that can be paid now, and says whether any left the queue. */
export async function startPayouts(round: Round, ownUnmined: OpenNonce[]): Promise<boolean> {
  const { chain, database, faucet, market, problems, state } = round;
  const room = Math.min(BATCH_SIZE, MAX_OPEN_NONCES - state.open.length);
  if (state.queued.length === 0 || room <= 0) return false;
  const fees = openingFees(market);
  if (!meetsMarket(fees, market)) {
    problems.push({ code: 'fees_too_high' });
    return false;
  }

  const funded: Payout[] = [];
  for (const [token, queued] of Map.groupBy(state.queued, (payout) => payout.token)) {
    // A badge is minted, so it needs no balance.
    funded.push(
      ...(queued[0]?.badge ? queued : await affordable(round, token, queued, ownUnmined)),
    );
  }
  const trials = await Promise.all(
    funded.slice(0, room).map((payout) => tryWithTag(round, payout)),
  );
  const refusals = trials.flatMap((trial) =>
    'error' in trial ? [{ id: trial.payout.id, error: trial.error }] : [],
  );
  if (refusals.length > 0) await database.call('refuse_payouts', refusals);

  const firstNonce = Math.max(
    state.nextNonce,
    await chain.nextNonce(faucet.address),
    await chain.nextNonce(faucet.address, 'pending'),
  );
  const drafts: Draft[] = [];
  for (const { payout, gas } of trials.filter((trial) => 'gas' in trial)) {
    if (gas * fees.maxFeePerGas > round.spareGas) {
      problems.push({ code: 'out_of_gas' });
      continue;
    }
    round.spareGas -= gas * fees.maxFeePerGas;
    drafts.push({ nonce: firstNonce + drafts.length, payout, gas, fees });
  }
  await sendDrafts(round, 'open_nonces', drafts);
  return drafts.length + refusals.length > 0;
}

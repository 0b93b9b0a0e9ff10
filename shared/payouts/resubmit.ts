import type { Address } from 'viem';
import { resendStored, sendDrafts, type Draft } from './broadcast.ts';
import type { Sendable } from '../chain/transaction-sender.ts';
import { feesOf, meetsMarket, openingFees, replacementFees } from '../chain/fees.ts';
import { BATCH_SIZE, type Round } from './round.ts';
import type { OpenNonce } from './state.ts';

const RESEND_AFTER_SECONDS = 3;
const REPLACE_AFTER_SECONDS = 30;
const STALLED_AFTER_SECONDS = 600;
/** A plain transaction takes 21,000, but some rollups count their data fee as gas. */
const GAP_FILLER_GAS = 100_000n;

declare global {
  interface CallShapes {
    paid_attempts: { result: Sendable[] };
  }
}

function isMissingFromPool({ nonce, latest }: OpenNonce, pending: number): boolean {
  if (latest.broadcastSecondsAgo === null) return true;
  const isInDoubt = nonce >= pending || latest.broadcastError !== null;
  return isInDoubt && latest.broadcastSecondsAgo >= RESEND_AFTER_SECONDS;
}

function replacementFor(round: Round, open: OpenNonce, mined: number): Draft[] {
  const { nonce, payout, latest } = open;
  if (latest.signedSecondsAgo < REPLACE_AFTER_SECONDS) return [];
  const last = feesOf(latest);
  const isTooCheap =
    !meetsMarket(last, round.market) || /underpriced/i.test(latest.broadcastError ?? '');
  // Only the first in line can be passed over, and only by a chain that is making blocks.
  const isPassedOver =
    nonce === mined &&
    latest.broadcastSecondsAgo !== null &&
    latest.broadcastError === null &&
    round.chain.head > latest.signedAtBlock;
  if (!isTooCheap && !isPassedOver) return [];

  const fees = replacementFees(last, round.market);
  if (!fees || fees.maxFeePerGas < round.market.baseFee) {
    round.problems.push({ code: 'fees_too_high' });
    return [];
  }
  const gas = BigInt(latest.gas);
  const extraCost = gas * (fees.maxFeePerGas - last.maxFeePerGas);
  if (extraCost > round.spareGas) {
    round.problems.push({ code: 'out_of_gas' });
    return [];
  }
  round.spareGas -= extraCost;
  // The call must stay the one that was tried and whose gas was estimated.
  const tag = payout?.tag && latest.signedBytes.includes(payout.tag.slice(2)) ? payout.tag : null;
  return [{ nonce, payout: payout && { ...payout, tag }, gas, fees }];
}

async function resubmitFrom(round: Round, sender: Address, unmined: OpenNonce[]): Promise<void> {
  const { chain, faucet, market, problems } = round;
  const [mined, pending] = await Promise.all([
    chain.nextNonce(sender),
    chain.nextNonce(sender, 'pending'),
  ]);
  // A replaced key's transactions can be sent again, but nothing new can be signed for it.
  const canSign = sender === faucet.address;

  const replacements = canSign
    ? unmined.slice(0, BATCH_SIZE).flatMap((open) => replacementFor(round, open, mined))
    : [];
  await sendDrafts(round, 'replace_attempts', replacements);
  const missing = unmined.filter(
    (open) =>
      isMissingFromPool(open, pending) && !replacements.some(({ nonce }) => nonce === open.nonce),
  );
  await resendStored(
    round,
    missing.slice(0, BATCH_SIZE).map(({ latest }) => latest),
  );

  // Somebody else's transaction stood before ours, and has been dropped.
  const [first] = unmined;
  if (
    canSign &&
    first &&
    first.nonce > mined &&
    pending <= mined &&
    first.openForSeconds >= REPLACE_AFTER_SECONDS
  ) {
    const filler = { nonce: mined, payout: null, gas: GAP_FILLER_GAS, fees: openingFees(market) };
    await sendDrafts(round, 'open_nonces', [filler]);
  }
  if (
    canSign &&
    unmined.some(({ latest }) => /insufficient funds/i.test(latest.broadcastError ?? ''))
  ) {
    problems.push({ code: 'out_of_gas' });
  }
}

/** Outbids stuck transactions, resends lost ones and fills nonce gaps. It never gives up on one. */
export async function resubmit(round: Round, unmined: OpenNonce[]): Promise<void> {
  for (const [sender, theirs] of Map.groupBy(unmined, (open) => open.sender)) {
    await resubmitFrom(round, sender, theirs);
  }
  const stalled = round.state.open.find((open) => open.openForSeconds >= STALLED_AFTER_SECONDS);
  if (stalled) {
    const whose =
      stalled.sender === round.faucet.address
        ? 'the faucet'
        : `the earlier faucet ${stalled.sender}`;
    round.problems.push({ code: 'stalled', detail: `It has nonce ${stalled.nonce} of ${whose}.` });
  }
}

/**
 * Says whether the node lacks transactions that were confirmed earlier, because it lags or has lost
 * blocks. If so, it resends those that paid: the same bytes cannot pay twice.
 */
export async function replayForgotten(round: Round): Promise<boolean> {
  const { chain, database, faucet, token, state } = round;
  const mined = await chain.nextNonce(faucet.address);
  if (state.lastSettledNonce === null || mined > state.lastSettledNonce) return false;

  const detail = `The faucet’s nonce there is ${mined}, yet ${state.lastSettledNonce} has been spent.`;
  round.problems.push({ code: 'chain_behind', detail });
  await resendStored(
    round,
    await database.call('paid_attempts', token.chainId, faucet.address, mined, BATCH_SIZE),
  );
  return true;
}

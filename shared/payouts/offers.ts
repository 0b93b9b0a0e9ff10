import type { Hash } from 'viem';
import { readMined, type Mined, type MinedTransaction } from './mined.ts';
import type { Round } from './round.ts';
import { effectOf, taggedCall } from './transfer.ts';
import type { Payout } from './state.ts';

const OFFERS_PER_ROUND = 10;

/** A transaction that an admin says has paid a failed payout. */
interface Offer {
  payout: Payout;
  hash: Hash;
}

declare global {
  interface CallShapes {
    offered_transactions: { result: Offer[] };
    decide_offer: { mined: Mined | null };
  }
}

function objectionTo(found: MinedTransaction | null, payout: Payout): string | null {
  if (!found) return 'The node knows no mined transaction with that hash.';
  const effect = effectOf(found.receipt, payout);
  if (effect === 'reverted') return 'That transaction reverted.';
  if (effect === 'mismatch') return 'That transaction sent this wallet another amount.';
  if (effect === 'no_effect') return 'That transaction sent this wallet none of this token.';
  const tag = taggedCall(found.input)?.tag;
  return tag && tag !== payout.tag ? 'That transaction paid another code.' : null;
}

/** Checks admins' offers against the chain, and says whether any was decided. */
export async function decideOffers({ chain, database, token }: Round): Promise<boolean> {
  let hasDecided = false;
  for (const { payout, hash } of await database.call('offered_transactions', OFFERS_PER_ROUND)) {
    const found = await readMined(chain, hash);
    if (found && found.mined.block > chain.head - token.confirmations + 1) continue;
    await database.call(
      'decide_offer',
      payout.id,
      hash,
      found?.mined ?? null,
      objectionTo(found, payout),
    );
    hasDecided = true;
  }
  return hasDecided;
}

import type { Hash, RpcTransactionReceipt } from 'viem';
import type { ChainView } from '../chain/chain-view.ts';
import { NodeError } from '../chain/node.ts';
import { BATCH_SIZE, type Round } from './round.ts';
import { effectOf, type Effect } from './transfer.ts';
import type { OpenNonce } from './state.ts';

interface Evidence {
  id: string;
  hash: Hash;
  block: number;
  effect: Effect;
}

declare global {
  interface CallShapes {
    settle_nonces: { evidence: Evidence[] };
  }
}

/**
 * A spent nonce with no receipt of ours proves nothing, since the node may be lagging. So the
 * transaction that spent it is found, and its receipt decides.
 */
async function receiptFor(
  chain: ChainView,
  open: OpenNonce,
  spentBy: number,
): Promise<RpcTransactionReceipt | null> {
  for (const hash of open.hashes) {
    const receipt = await chain.receipt(hash);
    if (receipt) return receipt;
  }
  const spender = await chain.spenderOf(open.sender, open.nonce, spentBy);
  return spender ? chain.receipt(spender) : null;
}

async function evidenceFor(
  { chain, problems }: Round,
  open: OpenNonce,
  confirmedBlock: number,
): Promise<Evidence[]> {
  const receipt = await receiptFor(chain, open, confirmedBlock).catch((error: unknown) => {
    if (!(error instanceof NodeError)) throw error;
    const detail = `Nonce ${open.nonce} is spent, but on what is not known yet. ${error.message}`;
    problems.push({ code: 'node_failing', detail });
    return null;
  });
  if (!receipt || Number(receipt.blockNumber) > confirmedBlock) return [];
  const effect = effectOf(receipt, open.payout);
  return [
    { id: open.id, hash: receipt.transactionHash, block: Number(receipt.blockNumber), effect },
  ];
}

/** Closes the nonces that a confirmed transaction has spent, and says whether there were any. */
export async function settle(round: Round): Promise<boolean> {
  const { chain, database, token, state } = round;
  const confirmedBlock = chain.head - token.confirmations + 1;
  if (confirmedBlock < 0) return false;

  const spent: OpenNonce[] = [];
  for (const open of state.open) {
    if (open.nonce < (await chain.nextNonce(open.sender, confirmedBlock))) spent.push(open);
  }
  const finding = spent
    .slice(0, BATCH_SIZE)
    .map((open) => evidenceFor(round, open, confirmedBlock));
  const evidence = (await Promise.all(finding)).flat();
  if (evidence.length > 0) await database.call('settle_nonces', evidence);
  return evidence.length > 0;
}

import { encodeEventTopics, numberToHex } from 'viem';
import type { ChainView } from '../chain/chain-view.ts';
import { DISTRIBUTOR_ABI } from './contract.ts';
import { distributorAt } from './read-contract.ts';
import type { Doubt, RootedEpoch, ClaimsState } from './state.ts';

/**
 * Whether the chain has no root under a restored epoch's number, mined or waiting. Its own root is
 * no test of that: a tip voided after the backup gave the old installation another.
 */
export async function wasNeverSent(
  chain: ChainView,
  { distributor, deployedBlock, epoch }: ClaimsState<RootedEpoch>,
  { publisher, totalBefore }: Doubt,
): Promise<boolean> {
  const [mined, pending, totalOwed] = await Promise.all([
    chain.nextNonce(publisher),
    chain.nextNonce(publisher, 'pending'),
    distributorAt(chain.node, distributor, chain.head)('totalOwed'),
  ]);
  if (pending > mined) return false;
  // Mostly this spares the search, whose range some nodes refuse.
  if (totalOwed <= BigInt(totalBefore)) return true;

  const topics = encodeEventTopics({
    abi: DISTRIBUTOR_ABI,
    eventName: 'RootPublished',
    args: { epoch: BigInt(epoch.number) },
  });
  const range = { fromBlock: numberToHex(deployedBlock), toBlock: numberToHex(chain.head) };
  const logs = await chain.node.request({
    method: 'eth_getLogs',
    params: [{ address: distributor.address, topics, ...range }],
  });
  return logs.length === 0;
}

import { numberToHex, type Address, type Hash, type RpcLog } from 'viem';
import { NodeError, type Node } from '#shared/chain/node.ts';

/** Nodes limit the blocks or the results of one request, each in its own way, so this halves it. */
export async function logsBetween(
  node: Node,
  filter: { address: Address; topics?: Hash[] },
  from: number,
  to: number,
): Promise<RpcLog[]> {
  const logs: RpcLog[] = [];
  let span = to - from + 1;
  while (from <= to) {
    const last = Math.min(from + span - 1, to);
    const range = { fromBlock: numberToHex(from), toBlock: numberToHex(last) };
    try {
      const found = await node.request({
        method: 'eth_getLogs',
        params: [{ ...filter, ...range }],
      });
      for (const log of found) logs.push(log);
      from = last + 1;
    } catch (error) {
      if (!(error instanceof NodeError) || span === 1) throw error;
      span = Math.ceil(span / 2);
    }
  }
  return logs;
}

import { NodeError, type Node } from '#shared/chain/node.ts';
import { sleep } from '#shared/lib/sleep.ts';

const PAUSES_MS = [250, 1000, 2000, 5000];
const RATE_LIMIT = /HTTP 429|rate.?limit|too many requests|per second|\/second|capacity|credits/i;

/** Waits out a provider's rate limit, for a command that makes many calls and has only one go. */
export function patientNode(node: Node): Node {
  async function request(call: Parameters<Node['request']>[0]): Promise<unknown> {
    for (const pause of PAUSES_MS) {
      try {
        return await node.request(call);
      } catch (error) {
        if (!(error instanceof NodeError && RATE_LIMIT.test(error.message))) throw error;
        await sleep(pause);
      }
    }
    return node.request(call);
  }
  return { ...node, request: request as Node['request'] };
}

import { connectNode, isNodeUrl, NodeError } from '#shared/chain/node.ts';
import { withSql } from '../database/connect.ts';
import { reconcileClaims } from './claims.ts';
import { type Check, EXAMPLES_PER_CHECK } from './findings.ts';
import { reconcilePayouts } from './payouts.ts';

export interface Unchecked {
  name: string;
  reason: string;
}

export const CHAIN_CHECKS = [
  {
    name: 'chain',
    subject: 'payouts',
    anythingSent:
      "select from bren.payout_nonces union all select from bren.payouts where status = 'paid'",
    compare: reconcilePayouts,
  },
  {
    name: 'claims',
    subject: 'claims',
    anythingSent:
      'select from bren.epochs where root is not null union all select from bren.distributor where total_owed > 0',
    compare: reconcileClaims,
  },
];

/** Gives the reason, as text, if there is something to check and it cannot be checked. */
export function checkChain(
  dbUrl: string,
  rpcUrl: string | undefined,
  { name, anythingSent, compare }: (typeof CHAIN_CHECKS)[number],
): Promise<Check | Unchecked> {
  return withSql(dbUrl, async (sql) => {
    const sent = await sql.unsafe(`${anythingSent} limit 1`);
    if (sent.length === 0) return { name, differences: 0, examples: [] };
    if (!isNodeUrl(rpcUrl)) {
      return { name, reason: 'Name an http or https node with --rpc-url or BREN_RPC_URL.' };
    }
    try {
      const { findings, notes } = await compare(sql, connectNode(rpcUrl));
      const examples = findings.slice(0, EXAMPLES_PER_CHECK);
      return { name, differences: findings.length, examples, notes };
    } catch (error) {
      if (error instanceof NodeError) return { name, reason: error.message };
      throw error;
    }
  });
}

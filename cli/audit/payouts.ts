import type { Sql } from 'postgres';
import { pad, type Address, type Hash } from 'viem';
import { ChainView } from '#shared/chain/chain-view.ts';
import { chainIdOf, NodeError, type Node } from '#shared/chain/node.ts';
import { effectOf, TRANSFER_TOPIC, transferIn } from '#shared/payouts/transfer.ts';
import type { Payout } from '#shared/payouts/state.ts';
import { checkAwards } from './badges.ts';
import type { Finding, Reconciliation } from './findings.ts';
import { logsBetween } from '../chain/logs.ts';

const RECEIPTS_AT_ONCE = 50;

async function checkReceipts(
  chain: ChainView,
  paid: { payout: Payout; hash: Hash }[],
): Promise<Finding[]> {
  const findings: Finding[] = [];
  for (let first = 0; first < paid.length; first += RECEIPTS_AT_ONCE) {
    const checking = paid.slice(first, first + RECEIPTS_AT_ONCE).map(async ({ payout, hash }) => {
      const receipt = await chain.receipt(hash);
      if (receipt && effectOf(receipt, payout) === 'paid') return [];
      const found = receipt ? 'no such transfer in it' : 'no such transaction on the chain';
      return [
        {
          subject: `payout ${payout.id}`,
          expected: `${payout.amount} to ${payout.to} in ${hash}`,
          found,
        },
      ];
    });
    findings.push(...(await Promise.all(checking)).flat());
  }
  return findings;
}

/** Every transfer out of a faucet must be a payout's one payment, or still be awaiting settlement. */
async function checkOutflow(sql: Sql, chain: ChainView, chainId: number): Promise<Reconciliation> {
  const sources = await sql<{ sender: Address; token: Address; since: string }[]>`
    select sender, token_address as token, min(coalesce(signed_at_block, mined_block)) as since
    from bren.payout_nonces as nonces
    join bren.payouts on payouts.id = payout_id
    left join bren.payout_attempts on nonce_id = nonces.id
    where nonces.chain_id = ${chainId} and badge_id is null group by 1, 2`;
  const transfers = [];
  for (const { sender, token, since } of sources) {
    const filter = { address: token, topics: [TRANSFER_TOPIC, pad(sender)] as Hash[] };
    for (const log of await logsBetween(chain.node, filter, Number(since), chain.head)) {
      const { to, amount } = transferIn(log) ?? {};
      // Anybody can make a token log a transfer of nothing from any address.
      if (to && amount)
        transfers.push({ hash: log.transactionHash, token, recipient: to, amount: String(amount) });
    }
  }

  const strays = await sql<{ hash: Hash; recipient: Address; amount: string; suspect: boolean }[]>`
    select seen.hash, recipient, seen.amount,
      attempts.id is not null or case
        when stray.hash is null then (seen.token, recipient, seen.amount) in (select token_address, address, amount from bren.payouts)
        else exists (select from bren.payouts where id = stray.payout_id and status = 'paid')
      end as suspect
    from jsonb_to_recordset(${sql.json(transfers)}) as seen (hash text, token text, recipient text, amount numeric)
    left join bren.payout_attempts as attempts on attempts.hash = seen.hash
    left join bren.stray_transactions as stray on stray.chain_id = ${chainId} and stray.hash = seen.hash
    where not exists (select from bren.payouts where status = 'paid' and transaction_hash = seen.hash)
      and not exists (select from bren.payout_nonces where id = nonce_id and outcome is null)`;

  const result: Reconciliation = { findings: [], notes: [] };
  for (const { hash, recipient, amount, suspect } of strays) {
    const found = `${amount} to ${recipient}`;
    if (suspect)
      result.findings.push({
        subject: `transaction ${hash}`,
        expected: 'a payout that it paid',
        found,
      });
    else
      result.notes.push(
        `Transaction ${hash} moved ${found} from the faucet. Bren has no record of it.`,
      );
  }
  return result;
}

/** Compares the payouts with the chain in both directions. It can run while payouts are made. */
export async function reconcilePayouts(sql: Sql, node: Node): Promise<Reconciliation> {
  const chainId = await chainIdOf(node);
  const chains = await sql<
    { chain_id: string }[]
  >`select distinct chain_id from bren.payout_nonces`;
  if (!chains.some(({ chain_id }) => Number(chain_id) === chainId)) {
    throw new NodeError(`The node is on chain ${chainId}, which Bren has never paid on.`);
  }

  // Read before the chain's head, so that each of these lies at or below it.
  const paid = await sql<{ payout: Payout; hash: Hash }[]>`
    select bren.payout_json(payouts) as payout, transaction_hash as hash from bren.payouts
    where status = 'paid' and chain_id = ${chainId} order by id`;
  const chain = await ChainView.atHead(node);
  const missing = await checkReceipts(chain, paid);
  const { findings, notes } = await checkOutflow(sql, chain, chainId);
  findings.push(...(await checkAwards(sql, chain, chainId)));
  const unchecked = chains
    .filter(({ chain_id }) => Number(chain_id) !== chainId)
    .map(
      ({ chain_id }) =>
        `Payouts on chain ${chain_id} were not checked: the node is on chain ${chainId}.`,
    );
  return { findings: [...missing, ...findings], notes: [...unchecked, ...notes] };
}

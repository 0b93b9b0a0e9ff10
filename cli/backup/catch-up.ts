// Brings restored books level with what the faucet did after the backup was made.
import { foundry } from 'viem/chains';
import type { TransactionSql } from 'postgres';
import type { Address } from 'viem';
import { ChainView } from '#shared/chain/chain-view.ts';
import { chainIdOf, connectNode, isNodeUrl, NodeError } from '#shared/chain/node.ts';
import type { MinedTransaction } from '#shared/payouts/mined.ts';
import { effectOf } from '#shared/payouts/transfer.ts';
import type { OpenNonce } from '#shared/payouts/state.ts';
import { countOf } from '#shared/i18n/numbers.ts';
import { patientNode } from '../chain/patient-node.ts';
import {
  blockBefore,
  type Contracts,
  hasUnknownPending,
  type KnownFaucet,
  timeOfBlock,
  transactionsSince,
} from './faucet-history.ts';
import { paymentIn } from './payments.ts';
import { recordTotalOwed, storedDistributor } from '../chain/unknown-epochs.ts';

/** How far the database's clock and the chain's may be apart. */
const CLOCK_SKEW_MS = 600_000;

export interface ChainAccess {
  rpcUrl?: string;
  /** Faucets that came into use after the backup, which it cannot name. */
  faucets?: Address[];
}

export interface CaughtUp {
  /** Payouts found paid since the backup. */
  recovered: number;
  /** Transactions that paid nothing that the backup knows. */
  strays: number;
  /** Why some code or payout may have been paid unnoticed. */
  doubt?: string;
  /** False if the chain could not be read. */
  wasRead: boolean;
  /** False if some transfer may be missing from what counts against the ceiling. */
  isAllCounted: boolean;
}

interface Books extends Contracts {
  chainId: string | null;
  faucet: Address | null;
  open: OpenNonce[];
  settledBelow: Record<Address, number>;
}

async function readBooks(sql: TransactionSql): Promise<Books> {
  const [books] = await sql<[Books]>`
    select chain_id as "chainId", faucet.address::text as faucet, bren.open_nonces_json(chain_id) as open,
      (select address::text from bren.badge_contract where chain_id = token.chain_id) as badge,
      to_jsonb(array(
        select token.address::text union select token_address from bren.payouts
        where status <> 'paid' and badge_id is null and chain_id = token.chain_id)) as tokens,
      (select coalesce(jsonb_object_agg(sender, below), '{}') from (
        select sender, max(nonce) + 1 as below from bren.payout_nonces
        where chain_id = token.chain_id and outcome is not null group by 1) as senders) as "settledBelow"
    from bren.faucet left join bren.token on true`;
  return books;
}

function faucetsOf({ faucet, open, settledBelow }: Books, later: Address[]): KnownFaucet[] {
  const addresses = new Set([
    ...(faucet ? [faucet] : []),
    ...open.map(({ sender }) => sender),
    ...later,
  ]);
  return [...addresses].map((address) => ({
    address,
    settledBelow: settledBelow[address] ?? 0,
    open: open.filter(({ sender }) => sender === address),
  }));
}

async function openChain(books: Books, rpcUrl: string | undefined): Promise<ChainView> {
  if (!books.chainId) throw new NodeError('The backup has no token.');
  if (!isNodeUrl(rpcUrl)) throw new NodeError('Name a node with --rpc-url or BREN_RPC_URL.');
  const node = patientNode(connectNode(rpcUrl));
  const chainId = await chainIdOf(node);
  if (chainId !== Number(books.chainId)) {
    throw new NodeError(`The node is on chain ${chainId}, not ${books.chainId}.`);
  }
  const chain = await ChainView.atHead(node);
  // Anvil makes a block only when it has a transaction.
  if (chainId !== foundry.id && Date.now() - chain.minedAt.getTime() > CLOCK_SKEW_MS) {
    throw new NodeError(
      `The node is behind: its latest block is from ${chain.minedAt.toISOString()}.`,
    );
  }
  return chain;
}

interface FaucetHistory {
  transactions: (MinedTransaction & { minedAt: Date })[];
  isSending: boolean;
}

async function readChain(
  chain: ChainView,
  books: Books,
  access: ChainAccess,
  exportedAt: string,
): Promise<FaucetHistory> {
  const faucets = faucetsOf(books, access.faucets ?? []);
  if (faucets.length === 0)
    throw new NodeError('The backup names no faucet. Give it with --faucet.');
  const block = await blockBefore(chain, new Date(Date.parse(exportedAt) - CLOCK_SKEW_MS));
  const history: FaucetHistory = { transactions: [], isSending: false };
  for (const faucet of faucets) {
    for (const found of await transactionsSince(chain, faucet, books, block)) {
      history.transactions.push({ ...found, minedAt: await timeOfBlock(chain, found.mined.block) });
    }
    // Asked last, so that it also sees what was mined during the reading.
    history.isSending ||= await hasUnknownPending(chain, faucet);
  }
  return history;
}

/** Settles the nonces that were open, and gives how many of them paid. */
async function settleOpen(
  sql: TransactionSql,
  { open }: Books,
  { transactions }: FaucetHistory,
): Promise<number> {
  const evidence = open.flatMap(({ id, sender, nonce, payout }) => {
    const spender = transactions.find(
      ({ mined }) => mined.sender === sender && mined.nonce === nonce,
    );
    if (!spender) return [];
    const { hash, block } = spender.mined;
    return [{ id, hash, block, effect: effectOf(spender.receipt, payout) }];
  });
  await sql`select bren.settle_nonces(${JSON.stringify(evidence)}::text::jsonb)`;
  return evidence.filter(({ effect }) => effect === 'paid').length;
}

function ignoreNodeError(error: unknown): void {
  if (!(error instanceof NodeError)) throw error;
}

/** A chain that cannot be read changes nothing, and is reported as a doubt. */
export async function catchUp(
  sql: TransactionSql,
  access: ChainAccess,
  exportedAt: string,
): Promise<CaughtUp> {
  const books = await readBooks(sql);
  let history: FaucetHistory;
  try {
    const chain = await openChain(books, access.rpcUrl);
    const distributor = await storedDistributor(sql);
    // Only so that the operator hears of it now: the worker asks again before it signs any root.
    if (distributor) await recordTotalOwed(sql, chain, distributor).catch(ignoreNodeError);
    history = await readChain(chain, books, access, exportedAt);
  } catch (error) {
    if (!(error instanceof NodeError)) throw error;
    return {
      recovered: 0,
      strays: 0,
      wasRead: false,
      isAllCounted: false,
      doubt: `The chain could not be read. ${error.message}`,
    };
  }

  const settled = await settleOpen(sql, books, history);
  const payments = history.transactions.flatMap((transaction) => {
    const payment = paymentIn(transaction);
    return payment ? [{ ...payment, minedAt: transaction.minedAt }] : [];
  });
  const [{ recovered, strays, untagged }] = await sql<
    [{ recovered: number; strays: number; untagged: number }]
  >`
    select * from jsonb_to_record(bren.recover_payments(${JSON.stringify(payments)}::text::jsonb))
      as counts (recovered integer, strays integer, untagged integer)`;

  const result = {
    recovered: settled + recovered,
    strays,
    wasRead: true,
    isAllCounted: !history.isSending,
  };
  if (untagged > 0) {
    return {
      ...result,
      doubt: `Since the backup, the faucet has made ${countOf(untagged, 'transfer')} with no tag.`,
    };
  }
  return history.isSending
    ? { ...result, doubt: 'The faucet has transactions that are not mined yet.' }
    : result;
}

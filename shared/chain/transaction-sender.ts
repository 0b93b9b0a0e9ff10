import { keccak256, type Address, type Hash, type Hex } from 'viem';
import { describeError } from '../lib/log.ts';
import type { ChainView } from './chain-view.ts';
import type { Fees, StoredFees } from './fees.ts';
import { CALLS_PER_BATCH, NodeError } from './node.ts';
import type { SigningAccount } from './signing-account.ts';

const NOTHING_NEW = /already known|already imported|known transaction|nonce too low/i;

export interface UnsignedTransaction {
  call: { to: Address; data?: Hex };
  nonce: number;
  gas: bigint;
  fees: Fees;
}

/** As Postgres stores it. These keys are in stored rows, so they cannot be renamed. */
export interface SignedTransaction extends StoredFees {
  sender: Address;
  nonce: number;
  hash: Hash;
  signedBytes: Hex;
  gas: string;
  signedAtBlock: number;
}

export type Sendable = Pick<SignedTransaction, 'hash' | 'signedBytes'>;

export interface Broadcast {
  hash: Hash;
  error: string | null;
}

export interface TransactionSender {
  chain: ChainView;
  chainId: number;
  account: SigningAccount;
  /** Hears what the node said to each transaction. No answer settles one: only the chain does. */
  onBroadcast(results: Broadcast[]): Promise<void> | void;
}

async function sign(
  { chain, chainId, account }: TransactionSender,
  { call, nonce, gas, fees }: UnsignedTransaction,
): Promise<SignedTransaction> {
  const transaction = { type: 'eip1559', chainId, nonce, gas, ...call, ...fees } as const;
  const signedBytes = await account.signTransaction(transaction);
  return {
    sender: account.address,
    nonce,
    hash: keccak256(signedBytes),
    signedBytes,
    gas: String(gas),
    maxFeePerGas: String(fees.maxFeePerGas),
    maxPriorityFeePerGas: String(fees.maxPriorityFeePerGas),
    signedAtBlock: chain.head,
  };
}

async function broadcast({ node }: ChainView, { hash, signedBytes }: Sendable): Promise<Broadcast> {
  try {
    await node.request({ method: 'eth_sendRawTransaction', params: [signedBytes] });
    return { hash, error: null };
  } catch (error) {
    // A node that has the transaction already, or has seen its nonce spent, is no failure.
    const isNothingNew = error instanceof NodeError && NOTHING_NEW.test(error.message);
    return { hash, error: isNothingNew ? null : describeError(error) };
  }
}

/** Sends transactions that Postgres already holds, in order. Any number of times is harmless. */
export async function resend(sender: TransactionSender, stored: Sendable[]): Promise<void> {
  const results: Broadcast[] = [];
  // After a failure the rest would only queue behind it, so they wait for the next call.
  while (results.length < stored.length && results.every(({ error }) => error === null)) {
    const batch = stored.slice(results.length, results.length + CALLS_PER_BATCH);
    results.push(...(await Promise.all(batch.map((signed) => broadcast(sender.chain, signed)))));
  }
  if (results.length > 0) await sender.onBroadcast(results);
}

/**
 * The only way that newly signed bytes reach a node. `commit` stores each nonce, hash and bytes,
 * and nothing is sent unless it answers true. So a worker that dies at any point leaves either a
 * signature that nobody has seen, or a stored one for the next worker to `resend`.
 *
 * To outbid a stuck transaction, send its nonce and call again with `replacementFees`.
 *
 * @example
 * await signAndSend(sender, [{ call, nonce, gas, fees: openingFees(market) }], (signed) =>
 *   database.call('open_nonces', chainId, address, signed));
 */
export async function signAndSend(
  sender: TransactionSender,
  unsigned: UnsignedTransaction[],
  commit: (signed: SignedTransaction[]) => Promise<boolean>,
): Promise<void> {
  if (unsigned.length === 0) return;
  const signed = await Promise.all(unsigned.map((transaction) => sign(sender, transaction)));
  if (await commit(signed)) await resend(sender, signed);
}

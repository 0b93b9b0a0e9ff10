// Logs find most of a faucet's transactions quickly. Its nonces prove that none was missed.
import { numberToHex, pad, type Address, type Hash } from 'viem';
import type { ChainView } from '#shared/chain/chain-view.ts';
import { NodeError } from '#shared/chain/node.ts';
import { AWARDED_TOPIC } from '#shared/payouts/badge.ts';
import { readMined, type MinedTransaction } from '#shared/payouts/mined.ts';
import { TRANSFER_TOPIC } from '#shared/payouts/transfer.ts';
import { logsBetween } from '../chain/logs.ts';

/** A faucet as the backup knows it. */
export interface KnownFaucet {
  address: Address;
  /** One past its highest nonce that was settled. */
  settledBelow: number;
  /** Its nonces that were signed and not settled, each with the hashes signed under it. */
  open: { nonce: number; hashes: Hash[] }[];
}

export interface Contracts {
  tokens: Address[];
  badge: Address | null;
}

export async function timeOfBlock({ node }: ChainView, number: number): Promise<Date> {
  const block = await node.request({
    method: 'eth_getBlockByNumber',
    params: [numberToHex(number), false],
  });
  if (!block) throw new NodeError(`The node does not have block ${number}.`);
  return new Date(Number(block.timestamp) * 1000);
}

/** The last block before a time, or the chain's first. It searches backwards, as nodes drop old blocks. */
export async function blockBefore(chain: ChainView, time: Date): Promise<number> {
  const isBefore = async (block: number): Promise<boolean> =>
    block === 0 || (await timeOfBlock(chain, block)) < time;
  let [low, high] = [chain.head, chain.head + 1];
  for (let stride = 1; !(await isBefore(low)); stride *= 2) {
    [low, high] = [Math.max(low - stride, 0), low];
  }
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (await isBefore(middle)) low = middle;
    else high = middle;
  }
  return low;
}

async function loggedHashes(
  chain: ChainView,
  faucet: Address,
  { tokens, badge }: Contracts,
  fromBlock: number,
): Promise<Set<Hash>> {
  const filters = tokens.map((address) => ({ address, topics: [TRANSFER_TOPIC, pad(faucet)] }));
  if (badge) filters.push({ address: badge, topics: [AWARDED_TOPIC] });
  const hashes = new Set<Hash>();
  for (const filter of filters) {
    for (const { transactionHash } of await logsBetween(
      chain.node,
      filter,
      fromBlock,
      chain.head,
    )) {
      if (transactionHash) hashes.add(transactionHash);
    }
  }
  return hashes;
}

/** Each transaction that the faucet has sent after a block or under an open nonce. It gives all, or throws. */
export async function transactionsSince(
  chain: ChainView,
  { address, settledBelow, open }: KnownFaucet,
  contracts: Contracts,
  block: number,
): Promise<MinedTransaction[]> {
  const next = await chain.nextNonce(address);
  if (next < settledBelow) {
    throw new NodeError(`The node lacks transactions of ${address} that the backup has.`);
  }
  // Only an archive node knows an old nonce. Without one, the backup's own count has to do.
  const first = Math.max(settledBelow, await chain.nextNonce(address, block).catch(() => 0));
  const wanted = new Set(open.map(({ nonce }) => nonce).filter((nonce) => nonce < next));
  for (let nonce = first; nonce < next; nonce++) wanted.add(nonce);
  if (wanted.size === 0) return [];

  const found: MinedTransaction[] = [];
  async function take(hash: Hash | undefined): Promise<void> {
    const transaction = hash && (await readMined(chain, hash));
    if (transaction?.mined.sender === address && wanted.delete(transaction.mined.nonce)) {
      found.push(transaction);
    }
  }
  const logged = await loggedHashes(chain, address, contracts, block);
  for (const hash of new Set([...open.flatMap(({ hashes }) => hashes), ...logged]))
    await take(hash);
  for (const nonce of wanted) {
    await take(await chain.spenderOf(address, nonce, chain.head));
    if (wanted.has(nonce)) {
      throw new NodeError(`The node does not say what nonce ${nonce} of ${address} was spent on.`);
    }
  }
  return found;
}

/** Whether the node's pool holds a transaction of the faucet under a nonce that the backup lacks. */
export async function hasUnknownPending(
  chain: ChainView,
  { address, open }: KnownFaucet,
): Promise<boolean> {
  const pending = await chain.nextNonce(address, 'pending');
  for (let nonce = await chain.nextNonce(address); nonce < pending; nonce++) {
    if (!open.some((known) => known.nonce === nonce)) return true;
  }
  return false;
}

import type { ChainView } from './chain-view.ts';

export interface Fees {
  maxFeePerGas: bigint;
  maxPriorityFeePerGas: bigint;
}

/** As decimal strings. */
export type StoredFees = Record<keyof Fees, string>;

/** In wei for each unit of gas. */
export interface Market {
  baseFee: bigint;
  tip: bigint;
  ceiling: bigint;
}

const min = (a: bigint, b: bigint): bigint => (a < b ? a : b);
const max = (a: bigint, b: bigint): bigint => (a > b ? a : b);

export async function readMarket(chain: ChainView, ceiling: string): Promise<Market> {
  const tip = await chain.node.request({ method: 'eth_maxPriorityFeePerGas' });
  return { baseFee: chain.baseFee ?? 0n, tip: BigInt(tip), ceiling: BigInt(ceiling) };
}

export function feesOf(stored: StoredFees): Fees {
  return {
    maxFeePerGas: BigInt(stored.maxFeePerGas),
    maxPriorityFeePerGas: BigInt(stored.maxPriorityFeePerGas),
  };
}

/** Enough to outlast a doubling of the base fee, as far as the ceiling allows. */
export function openingFees({ baseFee, tip, ceiling }: Market): Fees {
  return {
    maxFeePerGas: min(2n * baseFee + tip, ceiling),
    maxPriorityFeePerGas: min(tip, ceiling),
  };
}

export function meetsMarket(fees: Fees, { baseFee, tip }: Market): boolean {
  return fees.maxFeePerGas >= baseFee + tip && fees.maxPriorityFeePerGas >= tip;
}

/** Nodes take a replacement only if both fees rise by a tenth. Undefined if the ceiling forbids it. */
export function replacementFees(last: Fees, market: Market): Fees | undefined {
  const raise = (fee: bigint): bigint => fee + fee / 8n + 1n;
  if (raise(last.maxFeePerGas) > market.ceiling) return undefined;
  const opening = openingFees(market);
  return {
    maxFeePerGas: max(raise(last.maxFeePerGas), opening.maxFeePerGas),
    maxPriorityFeePerGas: max(raise(last.maxPriorityFeePerGas), opening.maxPriorityFeePerGas),
  };
}

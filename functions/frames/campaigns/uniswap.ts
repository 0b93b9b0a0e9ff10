import { type Address, parseAbi } from 'viem';
import { readContract } from 'viem/actions';
import { type Chain, unitsOf } from './chain.ts';

const POOL = parseAbi([
  'function token0() view returns (address)',
  'function token1() view returns (address)',
  'function liquidity() view returns (uint128)',
  'function slot0() view returns (uint160 sqrtPriceX96)',
]);

/** One of a pool's tokens, and what a whole one is worth in the other. */
export interface Side {
  token: Address;
  symbol: string;
  other: Address;
  price: number;
}

export async function readPool(chain: Chain, address: Address): Promise<Side[]> {
  const pool = { address, abi: POOL, blockNumber: BigInt(chain.view.head) };
  const [first, second, liquidity, sqrtPriceX96] = await Promise.all([
    readContract(chain.client, { ...pool, functionName: 'token0' }),
    readContract(chain.client, { ...pool, functionName: 'token1' }),
    readContract(chain.client, { ...pool, functionName: 'liquidity' }),
    readContract(chain.client, { ...pool, functionName: 'slot0' }),
  ]);
  // Anybody can move such a pool to any price for nothing.
  if (liquidity === 0n) throw new Error(`The pool at ${address} has no liquidity.`);
  const [token0, token1] = [first.toLowerCase() as Address, second.toLowerCase() as Address];
  const [units0, units1] = await Promise.all([unitsOf(chain, token0), unitsOf(chain, token1)]);
  const price = (Number(sqrtPriceX96) / 2 ** 96) ** 2 * 10 ** (units0.decimals - units1.decimals);
  return [
    { token: token0, symbol: units0.symbol, other: token1, price },
    { token: token1, symbol: units1.symbol, other: token0, price: 1 / price },
  ];
}

// Import this lazily: most requests never need viem, and starting it slows a cold start.
import { type Address, decodeAbiParameters, encodeFunctionData, parseAbi } from 'viem';
import { chainIdOf, connectNode, NodeError } from '#shared/chain/node.ts';
import { type Environment, nodeVariable } from '#shared/lib/environment.ts';

/** A token or NFT that earns a tier. ERC-20 and ERC-721 have no `tokenId`; ERC-1155 needs one. */
export interface Holding {
  chainId: number;
  contract: Address;
  tokenId: string | null;
  /** In the token's smallest unit, across all of an account's verified addresses. */
  minimum: string;
}

const BALANCES = parseAbi([
  'function balanceOf(address) view returns (uint256)',
  'function balanceOf(address, uint256) view returns (uint256)',
]);

async function holds(env: Environment, holding: Holding, owners: Address[]): Promise<boolean> {
  const { chainId, contract: address, tokenId } = holding;
  const variable = nodeVariable(env, chainId);
  const url = env[variable];
  if (!url) throw new Error(`${variable} is not set, so chain ${chainId} cannot be read.`);

  const node = connectNode(url);
  async function balanceOf(owner: Address): Promise<bigint> {
    const args = tokenId === null ? ([owner] as const) : ([owner, BigInt(tokenId)] as const);
    const call = {
      to: address,
      data: encodeFunctionData({ abi: BALANCES, functionName: 'balanceOf', args }),
    };
    const answer = await node.request({ method: 'eth_call', params: [call, 'latest'] });
    return decodeAbiParameters([{ type: 'uint256' }], answer)[0];
  }

  const [actualChainId, balances] = await Promise.all([
    chainIdOf(node),
    Promise.all(owners.map(balanceOf)),
  ]).catch((error: unknown) => {
    const cause = error instanceof NodeError ? error.message : 'It gave no balance.';
    throw new Error(`Could not read ${address} on chain ${chainId}: ${cause}`);
  });
  if (actualChainId !== chainId) throw new Error(`${variable} leads to chain ${actualChainId}.`);
  return balances.reduce((sum, balance) => sum + balance, 0n) >= BigInt(holding.minimum);
}

/** One holding is enough for a yes. A no needs an answer about every one. */
export async function holdsAny(
  env: Environment,
  holdings: Holding[],
  owners: Address[],
): Promise<boolean> {
  const results = await Promise.allSettled(holdings.map((holding) => holds(env, holding, owners)));
  if (results.some((result) => result.status === 'fulfilled' && result.value)) return true;
  const failure = results.find((result) => result.status === 'rejected');
  if (failure) throw failure.reason;
  return false;
}

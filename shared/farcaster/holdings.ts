// Import this lazily: most requests never need viem, and starting it slows a cold start.
import { type Address, createClient, http, parseAbi } from 'viem';
import { getChainId, readContract } from 'viem/actions';
import { type Environment, nodeVariable } from '../environment.ts';

/** A token or NFT that earns a tier. ERC-20 and ERC-721 have no `tokenId`; ERC-1155 needs one. */
export interface Holding {
  chainId: number;
  contract: Address;
  tokenId: string | null;
  /** In the token's smallest unit, across all of an account's verified addresses. */
  minimum: string;
}

const BALANCE = parseAbi(['function balanceOf(address) view returns (uint256)']);
const BALANCE_OF_ID = parseAbi(['function balanceOf(address, uint256) view returns (uint256)']);

async function holds(env: Environment, holding: Holding, owners: Address[]): Promise<boolean> {
  const { chainId, contract: address, tokenId } = holding;
  const variable = nodeVariable(env, chainId);
  const url = env[variable];
  if (!url) throw new Error(`${variable} is not set, so chain ${chainId} cannot be read.`);

  const client = createClient({ transport: http(url, { retryCount: 0 }) });
  const balanceOf = (owner: Address): Promise<bigint> =>
    tokenId === null
      ? readContract(client, { address, abi: BALANCE, functionName: 'balanceOf', args: [owner] })
      : readContract(client, {
          address,
          abi: BALANCE_OF_ID,
          functionName: 'balanceOf',
          args: [owner, BigInt(tokenId)],
        });

  const [actualChainId, balances] = await Promise.all([
    getChainId(client),
    Promise.all(owners.map(balanceOf)),
  ]).catch((error: unknown) => {
    // viem's full message names the URL, which often holds an API key.
    const cause = (error as { shortMessage?: string }).shortMessage ?? 'no answer';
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

import { type Address, createClient, custom, erc20Abi, type Client } from 'viem';
import { readContract } from 'viem/actions';
import type { TokenUnits } from '#shared/amounts/token-amounts.ts';
import { clip } from '#shared/lib/clip.ts';
import { type Environment, nodeVariable, requireSetting } from '#shared/lib/environment.ts';
import { ChainView } from '#shared/chain/chain-view.ts';
import { chainIdOf, connectNode } from '#shared/chain/node.ts';

export interface Chain {
  view: ChainView;
  /** Its errors never hold the node's URL. */
  client: Client;
}

export async function openChain(env: Environment, chainId: number): Promise<Chain> {
  const variable = nodeVariable(env, chainId);
  const node = connectNode(requireSetting(env, variable).trim());
  const [actualId, view] = await Promise.all([chainIdOf(node), ChainView.atHead(node)]);
  if (actualId !== chainId) throw new Error(`${variable} leads to chain ${actualId}.`);
  // With CCIP on, a contract could have this function fetch any address.
  return {
    view,
    client: createClient({ transport: custom(node, { retryCount: 0 }), ccipRead: false }),
  };
}

export async function unitsOf({ client }: Chain, address: Address): Promise<TokenUnits> {
  const [symbol, decimals] = await Promise.all([
    readContract(client, { address, abi: erc20Abi, functionName: 'symbol' }),
    readContract(client, { address, abi: erc20Abi, functionName: 'decimals' }),
  ]);
  return { symbol: clip(symbol, 12), decimals };
}

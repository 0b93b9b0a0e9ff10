import type { Sql } from 'postgres';
import { erc20Abi, type Address, type Hex } from 'viem';
import { privateKeyToAddress } from 'viem/accounts';
import { ANVIL_CHAIN_ID, startAnvil, type AnvilClient } from '#local/chain/anvil.ts';
import { LOCAL_TOKEN, provideToken } from '#local/chain/token.ts';
import type { Parts } from '#cli/lib/parts.ts';

export interface TestChain {
  rpcUrl: string;
  chainId: number;
  /** Reads, sends as the token's admin, and controls anvil. */
  client: AnvilClient;
  token: Address;
  faucet: Address;
  balanceOf: (owner: string, token?: Address) => Promise<bigint>;
}

/** Anvil with the token deployed, a million of it in the faucet, and bren.token filled. */
export async function startChain(parts: Parts, sql: Sql, faucetKey: string): Promise<TestChain> {
  const { url, client } = await parts.add(startAnvil());
  const faucet = privateKeyToAddress(faucetKey as Hex).toLowerCase() as Address;
  await provideToken(client, sql, faucet);
  return {
    rpcUrl: url,
    chainId: ANVIL_CHAIN_ID,
    client,
    token: LOCAL_TOKEN.address,
    faucet,
    balanceOf: (owner, address = LOCAL_TOKEN.address) =>
      client.readContract({
        address,
        abi: erc20Abi,
        functionName: 'balanceOf',
        args: [owner as Address],
      }),
  };
}

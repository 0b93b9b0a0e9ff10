import type { Address } from 'viem';
import type { Artifact } from '#cli/generate/solidity.ts';
import type { AnvilClient } from './anvil.ts';
import { contractOf, mined } from '#cli/chain/transactions.ts';

/** Deploys as the client's account, and gives the address in lower case. */
export async function deploy(
  client: AnvilClient,
  artifact: Artifact,
  args: unknown[] = [],
): Promise<Address> {
  return contractOf(await mined(client, await client.deployContract({ ...artifact, args })));
}

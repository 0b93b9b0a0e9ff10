import type { Address } from 'viem';
import type { AnvilClient } from './anvil.ts';
import type { Artifact } from './compile.ts';

/** Deploys as the client's account, and gives the address in lower case. */
export async function deploy(
  client: AnvilClient,
  artifact: Artifact,
  args: unknown[] = [],
): Promise<Address> {
  const hash = await client.deployContract({ ...artifact, args });
  const { status, contractAddress } = await client.waitForTransactionReceipt({ hash });
  if (status !== 'success' || !contractAddress) throw new Error(`Deployment ${hash} reverted.`);
  return contractAddress.toLowerCase() as Address;
}

import type { Sql } from 'postgres';
import { maxUint256, zeroHash, type Address, type Client } from 'viem';
import { readContract, writeContract } from 'viem/actions';
import { BrenDistributor } from '../../contracts/artifacts.generated.ts';
import { CliError } from '../lib/errors.ts';
import { hasRole } from './roles.ts';
import { mined, type Deployer } from './transactions.ts';

/** The most that the distributor may ever mint, or null if it has no limit. */
export async function readMintLimit(client: Client, address: Address): Promise<bigint | null> {
  const { abi } = BrenDistributor;
  const limit = await readContract(client, { address, abi, functionName: 'limit' });
  return limit === maxUint256 ? null : limit;
}

/** Sends a transaction only if the limit differs, and notes it for the dashboard. */
export async function setMintLimit(
  client: Deployer,
  sql: Sql,
  address: Address,
  limit: bigint | null,
): Promise<void> {
  const onChain = limit ?? maxUint256;
  if (limit !== (await readMintLimit(client, address))) {
    if (!(await hasRole(client, address, zeroHash, client.account.address))) {
      throw new CliError(
        `${client.account.address} is not the distributor’s admin. Have its admin call setLimit(${onChain}) at ${address}.`,
      );
    }
    const call = { address, abi: BrenDistributor.abi, functionName: 'setLimit' } as const;
    await mined(
      client,
      await writeContract(client, { ...call, args: [onChain], chain: client.chain }),
    );
  }
  await sql`select bren.report_mint_limit(${String(onChain)})`;
}

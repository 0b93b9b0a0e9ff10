// A backup from before the distributor was deployed does not know it. A second one would know
// nothing of what has been claimed, and pay every point again.
import type { Sql } from 'postgres';
import { type Address, getContractAddress } from 'viem';
import * as actions from 'viem/actions';
import { BrenDistributor } from '../../contracts/artifacts.generated.ts';
import { CliError } from '../lib/errors.ts';
import { isNoSuchFunction } from './roles.ts';
import type { Deployer } from './transactions.ts';

/** Setting up takes about ten transactions, so this covers a deployer that is kept for Bren. */
const LATEST_TRANSACTIONS = 200;

async function owesToken(client: Deployer, address: Address, token: Address): Promise<boolean> {
  if (!(await actions.getCode(client, { address }))) return false;
  const contract = { address, abi: BrenDistributor.abi } as const;
  try {
    const minted = await actions.readContract(client, { ...contract, functionName: 'token' });
    const owed = await actions.readContract(client, { ...contract, functionName: 'totalOwed' });
    return minted.toLowerCase() === token && owed > 0n;
  } catch (error) {
    if (isNoSuchFunction(error)) return false;
    throw error;
  }
}

/** A contract's address follows from its deployer's nonce, so this needs no logs. */
async function findDistributor(client: Deployer, token: Address): Promise<Address | undefined> {
  const from = client.account.address;
  const count = await actions.getTransactionCount(client, { address: from });
  for (let nonce = count - 1; nonce >= Math.max(0, count - LATEST_TRANSACTIONS); nonce--) {
    const address = getContractAddress({ from, nonce: BigInt(nonce) });
    if (await owesToken(client, address, token)) return address;
  }
  return undefined;
}

/**
 * Registers the deployer's earlier distributor for the token, if the database has none and that one
 * has published. Its epochs then hold publishing until `bren recover-epochs` has them.
 */
export async function takeBackDistributor(
  client: Deployer,
  sql: Sql,
  publisher: Address,
  deployedBlock: string | undefined,
): Promise<void> {
  const [token] = await sql<{ address: Address }[]>`
    select address from bren.token
    where (chain_id, address) not in (select chain_id, token_address from bren.distributor)`;
  const forgotten = token && (await findDistributor(client, token.address));
  if (!forgotten) return;
  if (deployedBlock === undefined) {
    throw new CliError(
      `The distributor at ${forgotten} already owes this token, and the database does not know it. ` +
        'A new one would pay the same points again. Look up the block that it was deployed in, ' +
        'run this again with --distributor-block <number>, and then run `bren recover-epochs`.',
    );
  }
  await sql`select bren.register_distributor(${forgotten}, ${deployedBlock}, ${publisher})`;
}

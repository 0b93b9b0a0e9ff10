import type { Account, Address, Chain, Client, Hash, TransactionReceipt, Transport } from 'viem';
import { waitForTransactionReceipt } from 'viem/actions';
import { CliError } from '../lib/errors.ts';

/** Any viem client with an account. That account must be the token's admin. */
export type Deployer = Client<Transport, Chain | undefined, Account>;

export async function mined(client: Deployer, hash: Hash): Promise<TransactionReceipt> {
  const receipt = await waitForTransactionReceipt(client, { hash });
  if (receipt.status !== 'success') throw new CliError(`Transaction ${hash} reverted.`);
  return receipt;
}

/** In lower case, as the database keeps addresses. */
export function contractOf({ contractAddress, transactionHash }: TransactionReceipt): Address {
  if (!contractAddress) throw new CliError(`Transaction ${transactionHash} made no contract.`);
  return contractAddress.toLowerCase() as Address;
}

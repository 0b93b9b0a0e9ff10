// OpenZeppelin's roles, which all three contracts have.
import { type Address, type Hash, keccak256, toHex } from 'viem';
import { BaseError, ContractFunctionRevertedError, ContractFunctionZeroDataError } from 'viem';
import * as actions from 'viem/actions';
import { BrenToken } from '../../contracts/artifacts.generated.ts';
import { type Deployer, mined } from './transactions.ts';

export const MINTER_ROLE = keccak256(toHex('MINTER_ROLE'));
export const PUBLISHER_ROLE = keccak256(toHex('PUBLISHER_ROLE'));

/** Whether a read failed because of the contract, and not of the node. */
export function isNoSuchFunction(error: unknown): boolean {
  const isOfContract = (cause: unknown): boolean =>
    cause instanceof ContractFunctionRevertedError ||
    cause instanceof ContractFunctionZeroDataError;
  return error instanceof BaseError && error.walk(isOfContract) !== null;
}

export async function hasRole(
  client: Deployer,
  address: Address,
  role: Hash,
  who: Address,
): Promise<boolean> {
  const call = { address, abi: BrenToken.abi, functionName: 'hasRole' } as const;
  return actions.readContract(client, { ...call, args: [role, who] }).catch((error: unknown) => {
    if (isNoSuchFunction(error)) return false;
    throw error;
  });
}

export async function setRole(
  client: Deployer,
  address: Address,
  role: Hash,
  who: Address,
  isHeld: boolean,
): Promise<void> {
  if ((await hasRole(client, address, role, who)) === isHeld) return;
  const hash = await actions.writeContract(client, {
    address,
    abi: BrenToken.abi,
    functionName: isHeld ? 'grantRole' : 'revokeRole',
    args: [role, who],
    chain: client.chain,
  });
  await mined(client, hash);
}

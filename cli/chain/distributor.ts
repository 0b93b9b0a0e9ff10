import type { Sql } from 'postgres';
import { type Address, maxUint256, zeroHash } from 'viem';
import * as actions from 'viem/actions';
import { BrenDistributor } from '../../contracts/artifacts.generated.ts';
import { CliError } from '../lib/errors.ts';
import { hasRole, MINTER_ROLE, PUBLISHER_ROLE, setRole } from './roles.ts';
import { contractOf, type Deployer, mined } from './transactions.ts';

export interface DistributorOptions {
  /** The address of BREN_PUBLISHER_PRIVATE_KEY. The caller sees that it has gas. */
  publisher: Address;
}

interface Stored {
  address: Address;
  publisher: Address;
}

/** The token is one that Bren may not mint. Everything but claims works with it. */
export class NotMintable extends CliError {}

async function deployNew(
  client: Deployer,
  sql: Sql,
  token: Address,
  publisher: Address,
): Promise<Stored> {
  const admin = client.account.address;
  const [obstacle] = await sql<
    { text: string | null }[]
  >`select bren.distributor_change_obstacle() as text`;
  if (obstacle?.text) throw new CliError(obstacle.text);
  if (!(await hasRole(client, token, zeroHash, admin))) {
    throw new NotMintable(
      `Claims mint new tokens, and ${admin} cannot let a contract mint the token at ${token}. ` +
        'That needs a token with mint(address, uint256) under OpenZeppelin’s MINTER_ROLE, and its admin’s key. ' +
        'This token can still pay for codes, from the faucet.',
    );
  }
  const hash = await actions.deployContract(client, {
    ...BrenDistributor,
    // No limit yet: `bren setup contracts` sets it next.
    args: [token, admin, publisher, maxUint256],
    chain: client.chain,
  });
  const receipt = await mined(client, hash);
  const address = contractOf(receipt);
  await sql`select bren.register_distributor(${address}, ${String(receipt.blockNumber)}, ${publisher})`;
  return { address, publisher };
}

/**
 * Deploys the distributor for the configured token on any chain, registers it and lets it mint, each
 * unless it has been done. Given another publisher, it moves the role. Returns the address.
 */
export async function provideDistributor(
  client: Deployer,
  sql: Sql,
  options: DistributorOptions,
): Promise<Address> {
  const publisher = options.publisher.toLowerCase() as Address;
  const [token] = await sql<
    { chain_id: string; address: Address }[]
  >`select chain_id, address from bren.token`;
  if (!token) throw new CliError('No token is configured yet, so there is nothing to distribute.');
  const chainId = await actions.getChainId(client);
  if (chainId !== Number(token.chain_id)) {
    throw new CliError(
      `The node is on chain ${chainId}, but the token is on chain ${token.chain_id}.`,
    );
  }

  const [known] = await sql<Stored[]>`
    select address, publisher from bren.distributor where chain_id = ${chainId} and token_address = ${token.address}`;
  if (known && !(await actions.getCode(client, { address: known.address }))) {
    throw new CliError(`The node has no distributor at ${known.address}.`);
  }
  const stored = known ?? (await deployNew(client, sql, token.address, publisher));
  // Only once it is registered, so that an interrupted run leaves no forgotten contract that can mint.
  await setRole(client, token.address, MINTER_ROLE, stored.address, true);
  await setRole(client, stored.address, PUBLISHER_ROLE, publisher, true);
  if (stored.publisher !== publisher) {
    await setRole(client, stored.address, PUBLISHER_ROLE, stored.publisher, false);
    await sql`update bren.distributor set publisher = ${publisher} where is_the_only_row`;
  }
  return stored.address;
}

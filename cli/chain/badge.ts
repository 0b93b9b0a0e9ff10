import type { Sql } from 'postgres';
import type { Address } from 'viem';
import * as actions from 'viem/actions';
import { BrenBadge } from '../../contracts/artifacts.generated.ts';
import { CliError } from '../lib/errors.ts';
import { MINTER_ROLE, setRole } from './roles.ts';
import { contractOf, type Deployer, mined } from './transactions.ts';

export interface BadgeOptions {
  /** The faucet. */
  minter: Address;
  siteUrl: string;
}

interface Stored {
  address: Address;
  minter: Address;
}

async function findStored(sql: Sql, chainId: number): Promise<Stored | undefined> {
  const [known] = await sql<
    Stored[]
  >`select address, minter from bren.badge_contract where chain_id = ${chainId}`;
  return known;
}

async function deployNew(client: Deployer, uri: string): Promise<Address> {
  const args = [uri, client.account.address] as const;
  const hash = await actions.deployContract(client, { ...BrenBadge, args, chain: client.chain });
  return contractOf(await mined(client, hash));
}

/** Deploys the badge contract unless this chain has it, and follows a change of faucet or site. */
export async function provideBadge(
  client: Deployer,
  sql: Sql,
  options: BadgeOptions,
): Promise<Address> {
  const minter = options.minter.toLowerCase() as Address;
  const uri = `${new URL(options.siteUrl).origin}/f/badges/{id}.json`;
  const chainId = await actions.getChainId(client);
  const known = await findStored(sql, chainId);
  if (known && !(await actions.getCode(client, { address: known.address }))) {
    throw new CliError(`The node has no badge contract at ${known.address}.`);
  }
  const address = known?.address ?? (await deployNew(client, uri));

  await setRole(client, address, MINTER_ROLE, minter, true);
  if (known && known.minter !== minter)
    await setRole(client, address, MINTER_ROLE, known.minter, false);
  const contract = { address, abi: BrenBadge.abi };
  if (
    (await actions.readContract(client, { ...contract, functionName: 'uri', args: [0n] })) !== uri
  ) {
    const change = {
      ...contract,
      functionName: 'setURI',
      args: [uri],
      chain: client.chain,
    } as const;
    await mined(client, await actions.writeContract(client, change));
  }
  // Last, so that no badge is promised before the faucet can mint it.
  await sql`
    insert into bren.badge_contract (chain_id, address, minter) values (${chainId}, ${address}, ${minter})
    on conflict (is_the_only_row) do update
    set chain_id = excluded.chain_id, address = excluded.address, minter = excluded.minter`;
  return address;
}

import type { Sql } from 'postgres';
import { getContractAddress, parseEther, type Address } from 'viem';
import { BrenToken } from '../../contracts/artifacts.generated.ts';
import { ANVIL_CHAIN_ID, DEPLOYER, type AnvilClient } from './anvil.ts';
import { deploy } from './deploy.ts';

/** The local chain's token. It is the deployer's first act, so its address never changes. */
export const LOCAL_TOKEN = {
  chain_id: ANVIL_CHAIN_ID,
  address: getContractAddress({ from: DEPLOYER, nonce: 0n }).toLowerCase() as Address,
  decimals: 18,
  symbol: 'BREN',
};

const FAUCET_TOKENS = parseEther('1000000');
export const FAUCET_GAS = parseEther('100');

export async function mint(client: AnvilClient, to: Address, amount: bigint): Promise<void> {
  const hash = await client.writeContract({
    address: LOCAL_TOKEN.address,
    abi: BrenToken.abi,
    functionName: 'mint',
    args: [to, amount],
  });
  await client.waitForTransactionReceipt({ hash });
}

/** Deploys the token, funds the faucet and configures Bren, each unless it has been done. */
export async function provideToken(client: AnvilClient, sql: Sql, faucet: Address): Promise<void> {
  if (!(await client.getCode({ address: LOCAL_TOKEN.address }))) {
    await deploy(client, BrenToken, ['Bren', LOCAL_TOKEN.symbol, 0n, DEPLOYER]);
  }
  if ((await client.getBalance({ address: faucet })) === 0n) {
    await mint(client, faucet, FAUCET_TOKENS);
    await client.setBalance({ address: faucet, value: FAUCET_GAS });
  }
  await sql`insert into bren.token ${sql(LOCAL_TOKEN)} on conflict do nothing`;
}

import { parseUnits, type Address, type Hash, type TransactionReceipt } from 'viem';
import * as actions from 'viem/actions';
import { signingAccount } from '#shared/chain/signing-account.ts';
import { BrenToken } from '../../contracts/artifacts.generated.ts';
import { contractOf, type Deployer, mined } from '../chain/transactions.ts';
import { CliError } from '../lib/errors.ts';
import type { Setup } from '../operator/setup-part.ts';

const DECIMALS = 18;
/** The dashboard's default too. */
const CONFIRMATIONS = 3;

export interface Token {
  address: Address;
  chainId: number;
  decimals: number;
  symbol: string;
}

export async function storedToken({ sql }: Pick<Setup, 'sql'>): Promise<Token | undefined> {
  const [token] = await sql<Token[]>`
    select address, chain_id::float8 as "chainId", decimals, symbol from bren.token`;
  return token;
}

/** Names the transaction before the wait, so that an interrupted run can be looked up. */
function follow(client: Deployer, hash: Hash, setup: Setup): Promise<TransactionReceipt> {
  setup.say(`  Transaction ${hash}`);
  return mined(client, hash);
}

export async function setUpToken(client: Deployer, setup: Setup): Promise<void> {
  const { sql, env } = setup;
  const chainId = Number(env.BREN_CHAIN_ID);
  const known = await storedToken(setup);
  if (known && known.chainId !== chainId) {
    throw new CliError(`The token is on chain ${known.chainId}, but BREN_CHAIN_ID is ${chainId}.`);
  }
  if (known) return setup.say(`The token ${known.symbol} is at ${known.address}`);

  const [proposed] = await sql`select from bren.token_proposal where refusal is null`;
  if (proposed) throw new CliError('An admin has proposed a token. Wait until it is verified.');
  const { tokenName: name, tokenSymbol: symbol, maxSupply } = setup.options;
  if (!name || !symbol) {
    throw new CliError(
      'There is no token yet. To deploy one, give --token-name and --token-symbol, which can never change. ' +
        'To use one that exists, enter it in the dashboard.',
    );
  }

  const admin = client.account.address;
  const supply = maxSupply ? `at most ${maxSupply}` : 'no limit';
  await setup.change(
    `Deploy ${name} (${symbol}), with ${supply} and ${admin} as admin`,
    async () => {
      const hash = await actions.deployContract(client, {
        ...BrenToken,
        args: [name, symbol, parseUnits(maxSupply ?? '0', DECIMALS), admin],
        chain: client.chain,
      });
      const address = contractOf(await follow(client, hash, setup));
      setup.say(`  Address ${address}`);
      const row = {
        chain_id: chainId,
        address,
        decimals: DECIMALS,
        symbol,
        confirmations: CONFIRMATIONS,
      };
      await sql`insert into bren.token ${sql(row)}`;
    },
  );
}

/** Mints only what the faucet lacks of --faucet-tokens. */
export async function fillFaucet(client: Deployer, setup: Setup): Promise<void> {
  const { faucetTokens } = setup.options;
  if (!faucetTokens) return;
  const faucet = signingAccount(setup.env.BREN_FAUCET_PRIVATE_KEY)?.address;
  if (!faucet) throw new CliError('--faucet-tokens needs BREN_FAUCET_PRIVATE_KEY.');

  await setup.change(`Bring the faucet ${faucet} up to ${faucetTokens} tokens`, async () => {
    const token = await storedToken(setup);
    if (!token) return;
    const contract = { address: token.address, abi: BrenToken.abi } as const;
    const held = await actions.readContract(client, {
      ...contract,
      functionName: 'balanceOf',
      args: [faucet],
    });
    const lacking = parseUnits(faucetTokens, token.decimals) - held;
    if (lacking <= 0n) return;
    const hash = await actions.writeContract(client, {
      ...contract,
      functionName: 'mint',
      args: [faucet, lacking],
      chain: client.chain,
    });
    await follow(client, hash, setup);
  });
}

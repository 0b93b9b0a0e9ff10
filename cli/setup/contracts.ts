import { createClient, http } from 'viem';
import { privateKeyToAccount } from 'viem/accounts';
import { getBalance, getChainId } from 'viem/actions';
import { requireSetting } from '#shared/lib/environment.ts';
import { signingAccount } from '#shared/chain/signing-account.ts';
import { provideBadge } from '../chain/badge.ts';
import { provideDistributor } from '../chain/distributor.ts';
import { takeBackDistributor } from '../chain/forgotten-distributor.ts';
import type { Deployer } from '../chain/transactions.ts';
import { CliError } from '../lib/errors.ts';
import type { Env } from '../lib/env.ts';
import { setUpCeilings, setUpMintLimit } from './bounds.ts';
import type { Setup, SetupPart } from '../operator/setup-part.ts';
import { fillFaucet, setUpToken } from './token.ts';

/** In order. Each looks in the database first, and deploys only what is not there. */
const CONTRACTS = [
  setUpToken,
  fillFaucet,
  setUpBadge,
  setUpDistributor,
  setUpMintLimit,
  setUpCeilings,
];

async function setUpBadge(client: Deployer, setup: Setup): Promise<void> {
  const minter = signingAccount(setup.env.BREN_FAUCET_PRIVATE_KEY)?.address;
  if (!minter) return setup.say('No badges, because BREN_FAUCET_PRIVATE_KEY is not set');
  const siteUrl = requireSetting(setup.env, 'BREN_SITE_URL');
  const address = await setup.change(`Have a badge contract that ${minter} mints from`, () =>
    provideBadge(client, setup.sql, { minter, siteUrl }),
  );
  if (address) setup.say(`  Address ${address}`);
}

async function setUpDistributor(client: Deployer, setup: Setup): Promise<void> {
  const publisher = signingAccount(setup.env.BREN_PUBLISHER_PRIVATE_KEY)?.address;
  if (!publisher) return setup.say('No claims, because BREN_PUBLISHER_PRIVATE_KEY is not set');
  const address = await setup.change(
    `Have a distributor that ${publisher} publishes to`,
    async () => {
      await takeBackDistributor(client, setup.sql, publisher, setup.options.distributorBlock);
      return provideDistributor(client, setup.sql, { publisher });
    },
  );
  if (address) setup.say(`  Address ${address}`);
}

async function connectDeployer(env: Env): Promise<Deployer> {
  const key = requireSetting(env, 'BREN_DEPLOYER_PRIVATE_KEY').trim().replace(/^0x/i, '');
  const client = createClient({
    account: privateKeyToAccount(`0x${key}`),
    transport: http(requireSetting(env, 'BREN_RPC_URL')),
    pollingInterval: 500,
  });
  const chainId = await getChainId(client);
  if (String(chainId) !== env.BREN_CHAIN_ID) {
    throw new CliError(
      `The node is on chain ${chainId}, but BREN_CHAIN_ID is ${env.BREN_CHAIN_ID}.`,
    );
  }
  const { address } = client.account;
  if ((await getBalance(client, { address })) === 0n) {
    throw new CliError(`The deployer has no gas. Send some to ${address} on chain ${chainId}.`);
  }
  return client;
}

export const contracts: SetupPart = {
  needs: 'BREN_DEPLOYER_PRIVATE_KEY',
  async run(setup) {
    const client = await connectDeployer(setup.env);
    for (const setUp of CONTRACTS) await setUp(client, setup);
  },
};

import { join } from 'node:path';
import { signingAccount } from '#shared/chain/signing-account.ts';
import { ANVIL_CHAIN_ID } from '../chain/anvil.ts';
import { provideLocalBadge } from '../chain/badge.ts';
import { provideLocalDistributor } from '../chain/distributor.ts';
import { keepClaimantsInGas } from '../chain/gas.ts';
import { startLastingAnvil } from '../chain/lasting-anvil.ts';
import { provideToken } from '../chain/token.ts';
import { withSql } from '#cli/database/connect.ts';
import { CliError } from '#cli/lib/errors.ts';
import type { Log, Parts } from '#cli/lib/parts.ts';

export interface ChainLink {
  rpcUrl: string;
  chainId?: number | string;
}

interface StackChain extends ChainLink {
  /** False when BREN_RPC_URL names a node, whose URL may hold a key. */
  isLocal: boolean;
  failed: Promise<string>;
}

interface ChainOptions {
  env: Record<string, string>;
  home: string;
  port: number;
  dbUrl: string;
  siteUrl: string;
  faucetKey: string;
  publisherKey: string;
  log: Log;
}

/** The node that BREN_RPC_URL names, or else anvil with the contracts deployed and the faucet funded. */
export async function provideChain(parts: Parts, options: ChainOptions): Promise<StackChain> {
  const { env, home, port, dbUrl, faucetKey, log } = options;
  const faucet = signingAccount(faucetKey)?.address;
  if (!faucet) throw new CliError('BREN_FAUCET_PRIVATE_KEY must be 64 hexadecimal digits.');
  const publisher = signingAccount(options.publisherKey)?.address;
  if (!publisher) throw new CliError('BREN_PUBLISHER_PRIVATE_KEY must be 64 hexadecimal digits.');
  if (env.BREN_RPC_URL) {
    const failed = new Promise<string>(() => {});
    return { rpcUrl: env.BREN_RPC_URL, chainId: env.BREN_CHAIN_ID, isLocal: false, failed };
  }

  const anvil = await parts.add(startLastingAnvil(join(home, 'chain.json'), port, log));
  await withSql(dbUrl, async (sql) => {
    await provideToken(anvil.client, sql, faucet);
    await provideLocalDistributor(anvil.client, sql, publisher).catch((error: unknown) => {
      if (!(error instanceof CliError)) throw error;
      log(`[chain] No epoch can be published. ${error.message}`);
    });
    await provideLocalBadge(anvil.client, sql, { minter: faucet, siteUrl: options.siteUrl });
    // Makes the worker look at the chain now, and resend any payment that anvil lost when it was killed.
    await sql`update bren.faucet set read_at = null, lease = null, busy_until = '-infinity'`;
  });
  await parts.add(keepClaimantsInGas(anvil.client, dbUrl));
  const failed = anvil.exited.then((lines) => `anvil stopped:\n${lines}`);
  return { rpcUrl: anvil.url, chainId: ANVIL_CHAIN_ID, isLocal: true, failed };
}

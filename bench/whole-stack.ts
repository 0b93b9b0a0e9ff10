import { privateKeyToAddress } from 'viem/accounts';
import { ANVIL_CHAIN_ID, startAnvil, type Anvil } from '#local/chain/anvil.ts';
import { provideToken } from '#local/chain/token.ts';
import { signedInAs, type ProjectKeys } from '#local/sample/sign-in.ts';
import { bundleFunctions } from '#cli/build/functions.ts';
import { appointAdmin } from '#local/stack/database.ts';
import type { Parts } from '#cli/lib/parts.ts';
import { startServices } from '#local/stack/services.ts';
import { startCron } from '#local/stand-ins/supabase/cron.ts';
import type { Community, Rig } from './rig.ts';

export interface SampleEvent {
  id: string;
  codes: { code: string }[];
}

export interface WholeStack {
  community: Community;
  keys: ProjectKeys;
  anvil: Anvil;
  /** Each code is worth CODE_AMOUNT. */
  createEvent(codes: number): Promise<SampleEvent>;
}

export const AFFILIATE = 'affiliate@example.com';
export const CODE_AMOUNT = 10n ** 18n;

/** The local stack over a small community of its own, with one affiliate and blocks every 2 s. */
export async function startWholeStack(parts: Parts, rig: Rig, name: string): Promise<WholeStack> {
  const { secrets } = rig;
  const community = await rig.community(name, { members: 1000, tips: 1000 });
  await bundleFunctions();
  const anvil = await parts.add(startAnvil());
  const faucet = privateKeyToAddress(secrets.BREN_FAUCET_PRIVATE_KEY as `0x${string}`);
  await provideToken(anvil.client, community.sql, faucet.toLowerCase() as typeof faucet);
  await anvil.client.setIntervalMining({ interval: 2 });

  const { apiUrl } = await startServices(parts, {
    dbUrl: community.url,
    siteUrl: 'https://bren.example',
    ports: {},
    secrets,
    chain: { rpcUrl: anvil.url, chainId: ANVIL_CHAIN_ID },
    log: console.error,
  });
  await parts.add(startCron(community.url, console.error));
  const keys = {
    apiUrl,
    publishableKey: secrets.BREN_PUBLISHABLE_KEY,
    secretKey: secrets.BREN_SECRET_KEY,
  };

  await appointAdmin(community.url, AFFILIATE);
  const affiliate = await signedInAs(keys, AFFILIATE);
  const call = async <Result>(name: string, args: object): Promise<Result> =>
    (await affiliate.rpc(name, args).throwOnError()).data as Result;
  const { id } = await call<{ id: string }>('request_affiliate', {
    organization: 'Sample',
    reason: 'Sample',
  });
  const allocation = String(CODE_AMOUNT * 1_000_000n);
  await call('review_affiliate', {
    affiliate_id: id,
    approve: true,
    weekly_allocation: allocation,
  });

  return {
    community,
    keys,
    anvil,
    createEvent: (codes) =>
      call('create_event', {
        name: 'Sample event',
        expires_at: new Date(Date.now() + 86_400_000).toISOString(),
        amounts: Array<string>(codes).fill(String(CODE_AMOUNT)),
      }),
  };
}

import { readFileSync } from 'node:fs';
import type { Abi, Address } from 'viem';
import { afterAll, beforeAll } from 'vitest';
import { provideBadge } from '#cli/chain/badge.ts';
import { type Artifact, compileSolidity } from '#cli/generate/solidity.ts';
import { type DecentStandIn, startDecentStandIn } from '#local/stand-ins/decent/stand-in.ts';
import { newAdmin } from '../admin/helpers.ts';
import { Community } from '../farcaster/helpers.ts';
import { expectValid, type Protocol, screensOf } from '../frames/helpers.ts';
import { startBren } from '../support/index.ts';

export const community = new Community();
export let screens: ReturnType<typeof screensOf>;
export let admin: Awaited<ReturnType<typeof newAdmin>>;
export let decent: DecentStandIn;
export let badgeContract: Address;
export let samples: Record<'SampleCoin' | 'SampleProvider' | 'SampleShop', Artifact>;

beforeAll(async () => {
  decent = await startDecentStandIn('sample key');
  const env = {
    DECENT_API_KEY: 'sample key',
    DECENT_API_URL: decent.url,
    DECENT_STATUS_URL: decent.url,
  };
  const bren = (community.bren = await startBren({ chain: true, env }));
  screens = screensOf(bren);
  admin = await newAdmin(bren.sql, 'admin@sample.example');
  badgeContract = await provideBadge(bren.chain.client, bren.sql, {
    minter: bren.chain.faucet,
    siteUrl: bren.siteUrl,
  });
  const source = readFileSync(new URL('Samples.sol', import.meta.url), 'utf8');
  samples = compileSolidity({ 'Samples.sol': source }) as typeof samples;
});
afterAll(() => community.stop().finally(() => decent.stop()));

let count = 0;

export async function create(fields: Record<string, unknown>) {
  const slug = `sample-${++count}`;
  const id = await admin.call('save_campaign', { fields: { title: 'Sample', slug, ...fields } });
  const route = `campaign/${slug}`;
  return {
    id: id as string,
    route,
    pause: (isPaused = true) =>
      admin.call('pause_campaign', { campaign_id: id, is_paused: isPaused }),
    async open(protocol: Protocol = 'frame', rest = '') {
      const screen = await screens.open(protocol, route + rest);
      await expectValid(screen);
      return screen;
    },
  };
}

/** Calls a contract as the deployer, and waits for the receipt. A revert throws its reason. */
export async function write(address: Address, abi: Abi, functionName: string, ...args: unknown[]) {
  const { client } = community.bren.chain;
  const { request } = await client.simulateContract({ address, abi, functionName, args });
  // An estimate falls short when the block's second changes, since a pool then records its price.
  const hash = await client.writeContract({ ...request, gas: 10_000_000n });
  const receipt = await client.waitForTransactionReceipt({ hash });
  if (receipt.status !== 'success') throw new Error(`${functionName} reverted.`);
  return receipt;
}

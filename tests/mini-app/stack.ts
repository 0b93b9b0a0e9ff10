import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts';
import { afterAll, beforeAll, expect } from 'vitest';
import { provideLocalDistributor } from '#local/chain/distributor.ts';
import { communityOn } from '../claims/helpers.ts';
import { Community } from '../farcaster/helpers.ts';
import { expectCleanAudit } from '../support/ledger.ts';
import { type BrowsableBren, startBrenWithSite } from '../support/browser.ts';

export const DOMAIN = '127.0.0.1';
export const community = new Community();
export let bren: BrowsableBren;
export let ledger: Awaited<ReturnType<typeof communityOn>>;

beforeAll(async () => {
  const key = generatePrivateKey();
  bren = await startBrenWithSite({ chain: true, env: { BREN_PUBLISHER_PRIVATE_KEY: key } });
  community.bren = bren;
  bren.farcaster.liftRateLimit();
  await provideLocalDistributor(bren.chain.client, bren.sql, privateKeyToAddress(key));
  ledger = await communityOn(bren.sql, 'first-admin@sample.example');
});
afterAll(async () => {
  try {
    await expectCleanAudit(bren.sql);
  } finally {
    await bren.stop();
  }
});

export const tokenOf = (fid: number, changes?: object) =>
  bren.farcaster.quickAuth.token(fid, DOMAIN, changes);

export async function post(path: string, body: object, headers: Record<string, string> = {}) {
  const response = await fetch(bren.siteUrl + path, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });
  return { status: response.status, body: await response.json() };
}

/** Somebody with 25 tokens to claim at their verified address. */
export async function claimant() {
  const account = community.stranger();
  await community.verdict(
    community.cast(await community.listed(), `25 $bren @${account.username}`),
  );
  await ledger.passMinutes(6);
  const number = await ledger.start(await ledger.preview());
  const latest = async () =>
    (await (await fetch(`${bren.siteUrl}/api/v1/epochs`)).json()).epochs[0];
  await expect.poll(latest).toMatchObject({ number });
  return account;
}

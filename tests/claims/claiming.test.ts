// The whole path: the admin's call, pg_net, the worker's bundle, the API, the site and anvil.
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { parseEther, toFunctionSelector, type Address } from 'viem';
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts';
import { afterAll, beforeAll, expect, test } from 'vitest';
import type { Offer } from '#shared/claims/types.ts';
import { provideLocalDistributor } from '#local/chain/distributor.ts';
import { randomAddress } from '../support/addresses.ts';
import { contractOf } from '../api/contract.ts';
import { person } from '../support/ledger.ts';
import {
  expectAccessible,
  hasChromium,
  signIn,
  startBrenWithSite,
  visit,
  type BrowsableBren,
} from '../support/browser.ts';
import { ADMIN_EMAIL, communityOn } from './helpers.ts';
import { installWallet } from './wallet.ts';

let bren: BrowsableBren;
let community: Awaited<ReturnType<typeof communityOn>>;
let expectDeclared: ReturnType<typeof contractOf>;

beforeAll(async () => {
  const key = generatePrivateKey();
  bren = await startBrenWithSite({ chain: true, env: { BREN_PUBLISHER_PRIVATE_KEY: key } });
  await provideLocalDistributor(bren.chain.client, bren.sql, privateKeyToAddress(key));
  community = await communityOn(bren.sql, 'first-admin@sample.example');
  expectDeclared = contractOf(await (await fetch(`${bren.siteUrl}/api/openapi.json`)).json());
});
afterAll(() => bren.stop());

async function get(path: string) {
  const response = await fetch(`${bren.siteUrl}/api/v1/${path}`);
  const body = await response.json();
  expectDeclared('GET', `/api/v1/${path.split('?')[0]}`, response.status, body);
  return body;
}

async function publish() {
  const number = await community.start(await community.preview());
  await expect.poll(async () => (await get('epochs')).epochs[0]?.number).toBe(number);
}

async function send({ transaction }: Offer) {
  const { client } = bren.chain;
  const { to, data } = transaction!;
  await client.call({ to, data });
  await client.waitForTransactionReceipt({ hash: await client.sendTransaction({ to, data }) });
}

const tokensOf = async (wallet: string) =>
  Number((await bren.chain.balanceOf(wallet)) / parseEther('1'));

/** Claims whatever is offered, and gives the wallet's balance in whole tokens. */
async function claim(wallet: string) {
  const offer: Offer = await get(`claims/${wallet}`);
  if (offer.transaction) await send(offer);
  return tokensOf(wallet);
}

const cli = async (...args: string[]) =>
  (
    await promisify(execFile)(process.execPath, [
      'cli/main.ts',
      ...args,
      '--rpc-url',
      bren.chain.rpcUrl,
    ])
  ).stdout;

test('a claim mints once, and a skipped epoch or an old proof loses nothing', async () => {
  const [ann, bob] = [person(1), person(2)];
  const [anns, bobs] = [await community.link(ann), await community.link(bob)];
  await community.earn(ann, 10);
  await community.earn(bob, 20);
  expect(await get(`claims/${anns}`)).toMatchObject({ leaf: null, transaction: null });
  await publish();

  const [annsFirst, bobsFirst] = [await get(`claims/${anns}`), await get(`claims/${bobs}`)];
  expect(await claim(anns)).toBe(10);
  const nothingToClaim = { cause: { cause: { data: toFunctionSelector('NothingToClaim()') } } };
  await expect(send(annsFirst)).rejects.toMatchObject(nothingToClaim);
  expect(await get(`claims/${anns}`)).toMatchObject({ claimable: '0', transaction: null });

  await community.earn(ann, 1);
  await community.earn(bob, 2);
  await publish();
  await community.earn(ann, 100);
  await publish();
  expect(await claim(anns)).toBe(111);
  await send(bobsFirst);
  expect([await tokensOf(bobs), await claim(bobs)]).toEqual([20, 22]);
  await expect(send(bobsFirst)).rejects.toMatchObject(nothingToClaim);
});

test('changing wallet and relinking pay no point twice', async () => {
  const [cat, dan] = [person(3), person(4)];
  const old = await community.link(cat);
  await community.earn(cat, 10);
  await publish();
  expect(await claim(old)).toBe(10);

  await community.unlink(old);
  const fresh = await community.link(cat);
  await community.earn(cat, 5);
  await publish();
  expect([await claim(old), await claim(fresh)]).toEqual([10, 5]);

  await community.link(dan, old);
  await community.earn(dan, 3);
  await community.unlink(cat.id);
  await community.link(cat, fresh);
  await community.link(cat, old);
  await publish();
  expect((await claim(old)) + (await claim(fresh))).toBe(18);
  expect((await community.preview()).preview.amount).toBe('0');
});

test('a tip voided after its claim is a debt that later points repay', async () => {
  const [eve, fay] = [person(5), person(6)];
  const wallet = await community.link(eve);
  await community.link(fay);
  const tip = await community.earn(eve, 30);
  await publish();
  expect(await claim(wallet)).toBe(30);

  await community.voidTip(tip);
  await community.earn(eve, 20);
  await community.earn(fay, 1);
  await publish();
  expect(await claim(wallet)).toBe(30);
  const audit = await cli('audit', '--db-url', bren.dbUrl);
  expect(audit).toMatch(/claims +ok\n.*minted, of .* owed\.\n.*Members owe 10 points/);

  await community.earn(eve, 25);
  await publish();
  expect([await claim(wallet), await community.points(eve)]).toEqual([45, 45]);
});

test('anyone can download a tree and check it against the chain', async () => {
  for (const amount of [1, 2]) {
    await community.grant(randomAddress(), amount);
    await publish();
  }
  const [last, previous] = (await get('epochs?limit=2')).epochs;
  const treeOf = ({ number }: { number: number }) => `${bren.siteUrl}/api/v1/epochs/${number}/tree`;
  expect((await get(`epochs/${last.number}/tree`)).tree[0]).toBe(last.root);
  expect((await get(`epochs?before=${last.number}`)).epochs[0]).toEqual(previous);
  expect(await cli('verify-epoch', treeOf(last), '--previous', treeOf(previous))).toContain(
    'has that root and total',
  );

  expect((await get(`epochs/${last.number + 1}/tree`)).error.code).toBe('epoch_not_found');
  expect((await get('epochs/999999999999999999/tree')).error.code).toBe('epoch_not_found');
  expect((await get('epochs/0/tree')).error.code).toBe('bad_parameter');
  expect((await get('claims/0x12')).error.code).toBe('bad_parameter');
  expect(
    (await fetch(`${bren.apiUrl}/functions/v1/worker/claims`, { method: 'POST' })).status,
  ).toBe(401);
});

test.runIf(hasChromium())(
  'in a browser, an admin publishes an epoch and a member claims it',
  async () => {
    const gil = person(7, '<b>gil</b>');
    const account = (await bren.chain.client.getAddresses())[1]!.toLowerCase() as Address;
    await community.link(gil, account);
    await community.earn(gil, 40);
    await bren.sql`select bren.appoint_admin(${ADMIN_EMAIL})`;
    const page = await bren.newPage();
    const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
    const wallet = await installWallet(page, bren.chain, account);
    await signIn(page, ADMIN_EMAIL);

    await visit(page, '/admin/claims');
    await page.getByLabel('BREN for each point').fill('two');
    await press('Save rate');
    await page.getByRole('alert').getByText('Write a plain number').waitFor();
    await page.getByLabel('BREN for each point').fill('2.5');
    await press('Save rate');
    await page.getByRole('row', { name: /<b>gil<\/b>.*100 BREN/ }).waitFor();
    await expectAccessible(page);
    await press('Publish epoch');
    await press('Publish');
    await page.getByRole('row', { name: /On chain.*2\.5 BREN.*100 BREN/ }).waitFor();

    await visit(page, '/claim');
    await press('Connect your wallet');
    wallet.declines = true;
    await press('Claim with your wallet');
    await page.getByText('You declined in your wallet').waitFor();
    wallet.declines = false;
    await bren.chain.client.setAutomine(false);
    await press('Claim with your wallet');
    await page.getByText('waiting to be mined').waitFor();
    await bren.chain.client.mine({ blocks: 1 });
    await page.getByText('100 BREN arrived in the wallet').waitFor();
    await expectAccessible(page);
    expect(await tokensOf(account)).toBe(100);
  },
);

test.runIf(hasChromium())(
  'in a browser, an admin meets a ceiling, pauses, and abandons the epoch that is held',
  async () => {
    const { sql } = bren;
    await bren.chain.client.setAutomine(true);
    await sql`select bren.appoint_admin(${ADMIN_EMAIL})`;
    const page = await bren.newPage();
    const press = (name: string) => page.getByRole('button', { name, exact: true }).last().click();
    const confirm = async (name: string) => {
      await page.getByRole('button', { name, exact: true }).click();
      await page.getByRole('dialog').getByRole('button', { name, exact: true }).click();
    };
    await signIn(page, ADMIN_EMAIL);
    await visit(page, '/admin');
    await page.getByText('No ceiling is set on what payouts release').waitFor();

    await community.grant(randomAddress(), parseEther('50'));
    await sql`select bren.set_ceiling('epochs', bren.added_by_epochs() + 49e18)`;
    await visit(page, '/admin/claims');
    await page.getByText('This epoch is over the ceiling').waitFor();
    expect(await page.getByRole('button', { name: 'Publish epoch' }).count()).toBe(0);

    // With no gas, the publisher cannot sign.
    const [distributor] = await sql`select publisher from bren.distributor`;
    await bren.chain.client.setBalance({ address: distributor!.publisher, value: 0n });
    await sql`select bren.set_ceiling('epochs', bren.added_by_epochs() + 50e18)`;
    await visit(page, '/admin/claims');
    await press('Publish epoch');
    await press('Publish');
    await page.getByText('The publisher cannot pay for gas').waitFor();

    await visit(page, '/admin');
    await confirm('Pause');
    await page.getByText('Only the operator can end the pause').waitFor();
    await expectAccessible(page);
    await visit(page, '/admin/claims');
    await confirm('Abandon');
    await page.getByRole('row', { name: /Abandoned.*50 BREN/ }).waitFor();
    await page.getByRole('row', { name: /Grant only.*50 BREN/ }).waitFor();
    await expectAccessible(page);
    expect(await cli('audit', '--db-url', bren.dbUrl)).toMatch(/claims +ok/);
  },
);

// The worker's steps, run here one by one against Postgres and anvil.
import { StandardMerkleTree } from '@openzeppelin/merkle-tree';
import type { PostgresError } from 'postgres';
import { keccak256, maxUint256, parseEther, parseGwei, toHex, type Address, type Hex } from 'viem';
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts';
import { afterAll, beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { advanceClaims } from '#shared/claims/advance.ts';
import { readOffer } from '#shared/claims/offer.ts';
import { LEAF_ENCODING } from '#shared/claims/tree.ts';
import { Rejection, type Database } from '#shared/database/client.ts';
import { connectNode } from '#shared/chain/node.ts';
import { reconcileClaims } from '#cli/audit/claims.ts';
import { NotMintable, provideDistributor } from '#cli/chain/distributor.ts';
import { provideLocalDistributor } from '#local/chain/distributor.ts';
import { Parts } from '#cli/lib/parts.ts';
import { BrenDistributor, BrenToken } from '../../contracts/artifacts.generated.ts';
import { randomAddress } from '../support/addresses.ts';
import { expectCleanAudit } from '../support/ledger.ts';
import { startChain, type TestChain } from '../support/chain.ts';
import { createDatabase } from '../support/index.ts';
import { communityOn, databaseOn } from './helpers.ts';

vi.mock('#shared/lib/sleep.ts', () => ({ sleep: async () => {} }));

const [faucetKey, publisherKey] = [generatePrivateKey(), generatePrivateKey()];
const publisher = privateKeyToAddress(publisherKey);
const parts = new Parts();
let chain: TestChain;
let community: Awaited<ReturnType<typeof communityOn>>;
let database: Database;
let distributor: { address: Address; abi: typeof BrenDistributor.abi };
let env: Record<string, string>;

beforeAll(async () => {
  const { sql, drop } = await createDatabase();
  await parts.add({ stop: drop });
  chain = await startChain(parts, sql, faucetKey);
  await provideLocalDistributor(chain.client, sql, publisher);
  distributor = {
    address: await provideDistributor(chain.client, sql, { publisher }),
    abi: BrenDistributor.abi,
  };
  community = await communityOn(sql);
  database = databaseOn(sql);
  env = {
    BREN_RPC_URL: chain.rpcUrl,
    BREN_FAUCET_PRIVATE_KEY: faucetKey,
    BREN_PUBLISHER_PRIVATE_KEY: publisherKey,
  };
  vi.spyOn(console, 'error').mockImplementation(() => {});
});
afterAll(() => parts.stop());
beforeEach(() => async () => {
  await expectCleanAudit(community.sql);
  expect(await findings()).toEqual([]);
  expect(await chain.client.getTransactionCount({ address: chain.faucet })).toBe(0);
});

const findings = async () =>
  (await reconcileClaims(community.sql, connectNode(chain.rpcUrl))).findings;
const newest = async () =>
  (
    await community.sql`select *, (select problem from bren.distributor) from bren.epochs order by number desc`
  )[0]!;
const offerOf = (wallet: string) => readOffer(database, env, wallet);
const mined = async (sending: Promise<Hex>) =>
  chain.client.waitForTransactionReceipt({ hash: await sending });
const setLimit = (limit: bigint) =>
  mined(chain.client.writeContract({ ...distributor, functionName: 'setLimit', args: [limit] }));

/** With no time to spare, a run takes one step. */
const step = (overrides = {}) => advanceClaims(database, { ...env, ...overrides }, -1);
const stepUntil = (status: string) =>
  expect.poll(async () => (await step(), (await newest()).status), { interval: 5 }).toBe(status);

async function startEpoch() {
  const wallet = randomAddress() as Address;
  await community.grant(wallet, 5);
  await community.start(await community.preview());
  return wallet;
}

test('a worker killed at each of its calls in turn publishes the epoch once', async () => {
  const wallet = await startEpoch();
  const killed = new Set<string>();
  const faults: Error[] = [];
  await expect
    .poll(
      async () => {
        const dying: Database = {
          async call(name, ...args) {
            const die = (when: string) => {
              if (killed.has(`${when} ${name}`)) return;
              killed.add(`${when} ${name}`);
              throw new Error('Killed');
            };
            die('before');
            const result = await database.call<never>(name, ...args);
            die('after');
            return result;
          },
        };
        await advanceClaims(dying, env, 60_000).catch((error: Error) => {
          if (error.message !== 'Killed') faults.push(error);
        });
        await community.sql`update bren.distributor set busy_until = bren.now()`;
        return killed.has('after end_claims_turn');
      },
      { interval: 5 },
    )
    .toBe(true);
  expect(faults).toEqual([]);
  expect([...killed]).toEqual(
    expect.arrayContaining([
      'after save_tree_page',
      'after record_root_attempt',
      'before settle_epoch',
    ]),
  );
  expect(await offerOf(wallet)).toMatchObject({ claimable: '5', leaf: { epoch: 1 } });
  expect(await chain.client.getTransactionCount({ address: publisher })).toBe(1);
});

test('no proof is offered until the root is confirmed, and a stuck transaction is outbid', async () => {
  await community.sql`update bren.token set confirmations = 2`;
  await chain.client.setAutomine(false);
  const wallet = await startEpoch();
  await stepUntil('sending');
  await step();
  const first = (await newest()).attempt;
  await chain.client.setNextBlockBaseFeePerGas({ baseFeePerGas: parseGwei('40') });
  await chain.client.mine({ blocks: 1 });
  await community.passMinutes(2);
  await step();
  const second = (await newest()).attempt;
  expect(second.nonce).toBe(first.nonce);
  expect(second.hash).not.toBe(first.hash);

  await chain.client.mine({ blocks: 1 });
  await step();
  expect((await offerOf(wallet)).leaf).toBeNull();
  await chain.client.mine({ blocks: 1 });
  await step();
  expect(await newest()).toMatchObject({ status: 'published', transaction_hash: second.hash });
  expect((await offerOf(wallet)).claimable).toBe('5');
  await chain.client.setAutomine(true);
  await community.sql`update bren.token set confirmations = 1`;
});

test('an epoch that is abandoned while its root is being signed never reaches the chain', async () => {
  const wallet = await startEpoch();
  await stepUntil('sending');
  const sent = await chain.client.getTransactionCount({ address: publisher });
  const overtaken: Database = {
    async call(name, ...args) {
      if (name === 'record_root_attempt') {
        await community.admin.call('abandon_epoch', { epoch: args[0] });
      }
      return database.call<never>(name, ...args).catch((error: PostgresError) => {
        throw new Rejection(error.hint!, error.message);
      });
    },
  };
  await advanceClaims(overtaken, env, -1);
  await step();
  expect(await newest()).toMatchObject({ status: 'abandoned', attempt: null, problem: null });
  expect(await chain.client.getTransactionCount({ address: publisher })).toBe(sent);

  await community.start(await community.preview());
  await stepUntil('published');
  expect((await offerOf(wallet)).claimable).toBe('5');
});

test('a root that the chain loses is not offered, fails the audit, and is sent again', async () => {
  const id = await chain.client.snapshot();
  const wallet = await startEpoch();
  await stepUntil('published');
  await chain.client.revert({ id });
  await expect(offerOf(wallet)).rejects.toMatchObject({ code: 'root_not_on_chain' });
  expect(await findings()).toMatchObject([{ found: 'no such root on the chain' }]);
  await step();
  await expect.poll(() => offerOf(wallet)).toMatchObject({ claimable: '5' });
});

test('whatever keeps a root off the chain is told to the admins, and it goes once mended', async () => {
  const { client, token } = chain;
  const wallet = await startEpoch();
  await stepUntil('sending');
  const problemWith = async (overrides = {}) => (await step(overrides), (await newest()).problem);
  const minting = (functionName: 'grantRole' | 'revokeRole') =>
    mined(
      client.writeContract({
        address: token,
        abi: BrenToken.abi,
        functionName,
        args: [keccak256(toHex('MINTER_ROLE')), distributor.address],
      }),
    );

  expect(await problemWith({ BREN_RPC_URL: '' })).toContain('BREN_RPC_URL');
  expect(await problemWith({ BREN_PUBLISHER_PRIVATE_KEY: '' })).toContain('64 hexadecimal digits');
  expect(await problemWith({ BREN_PUBLISHER_PRIVATE_KEY: faucetKey })).toContain('faucet’s key');
  expect(await problemWith({ BREN_PUBLISHER_PRIVATE_KEY: generatePrivateKey() })).toContain(
    'PUBLISHER_ROLE',
  );
  await client.setBalance({ address: publisher, value: 0n });
  expect(await problemWith()).toContain('cannot pay for gas');
  await client.setBalance({ address: publisher, value: parseEther('1') });
  await minting('revokeRole');
  expect(await problemWith()).toContain('MINTER_ROLE');
  await minting('grantRole');
  await setLimit(1n);
  expect(await problemWith()).toContain('limit');
  await setLimit(maxUint256);

  await stepUntil('published');
  expect((await newest()).problem).toBeNull();
  expect((await offerOf(wallet)).claimable).toBe('5');
});

test('the contract pays only a leaf as it stands, within its limit, under a root that is not revoked', async () => {
  const wallet = await startEpoch();
  await stepUntil('published');
  const { root, proof } = (await offerOf(wallet)).leaf!;
  const claim = (to: Address, total: bigint) =>
    chain.client.simulateContract({
      ...distributor,
      functionName: 'claim',
      args: [to, total, proof],
    });
  await claim(wallet, 5n);
  await expect(claim(wallet, 6n)).rejects.toThrow('InvalidProof');
  await expect(claim(publisher, 5n)).rejects.toThrow('InvalidProof');
  for (const call of [
    { functionName: 'setLimit', args: [1n] },
    { functionName: 'revoke', args: [root] },
  ] as const) {
    await expect(
      chain.client.simulateContract({ ...distributor, ...call, account: publisher } as never),
    ).rejects.toThrow('Unauthorized');
  }

  await setLimit(0n);
  await expect(claim(wallet, 5n)).rejects.toThrow('OverLimit');
  await expect(offerOf(wallet)).rejects.toMatchObject({ code: 'claims_paused' });
  await setLimit(maxUint256);

  await mined(chain.client.writeContract({ ...distributor, functionName: 'revoke', args: [root] }));
  await expect(claim(wallet, 5n)).rejects.toThrow('InvalidProof');
  await stepUntil('revoked');
  await startEpoch();
  await stepUntil('published');
  expect((await offerOf(wallet)).claimable).toBe('5');
});

test('the audit finds a root that Bren never made, and what was minted under it', async () => {
  const { client } = chain;
  const id = await client.snapshot();
  const wallet = randomAddress() as Address;
  const { root } = StandardMerkleTree.of([[wallet, '1000']], LEAF_ENCODING);
  await client.impersonateAccount({ address: publisher });
  await mined(
    client.writeContract({
      ...distributor,
      functionName: 'publish',
      args: [99n, root as Hex, 1000n],
      account: publisher,
    }),
  );
  await mined(
    client.writeContract({ ...distributor, functionName: 'claim', args: [wallet, 1000n, []] }),
  );
  expect((await findings()).map(({ subject }) => subject)).toEqual([
    `root ${root}`,
    'all claims',
    `wallet ${wallet}`,
  ]);
  await client.revert({ id });
});

test('setting up again changes nothing, and another publisher takes the role from the last', async () => {
  const { client } = chain;
  const block = await client.getBlockNumber();
  expect(await provideDistributor(client, community.sql, { publisher })).toBe(distributor.address);
  expect(await client.getBlockNumber()).toBe(block);

  const nextKey = generatePrivateKey();
  await provideLocalDistributor(client, community.sql, privateKeyToAddress(nextKey));
  await startEpoch();
  await stepUntil('sending');
  await step();
  expect((await newest()).problem).toContain('PUBLISHER_ROLE');
  env.BREN_PUBLISHER_PRIVATE_KEY = nextKey;
  await stepUntil('published');
});

test('a token that Bren may not mint is named as the cause', async () => {
  const { sql, drop } = await createDatabase();
  await parts.add({ stop: drop });
  const { contractAddress } = await mined(
    chain.client.deployContract({ ...BrenToken, args: ['Sample', 'SAMPLE', 0n, publisher] }),
  );
  await sql`insert into bren.token (chain_id, address, decimals, symbol) values (${chain.chainId}, ${contractAddress!}, 18, 'SAMPLE')`;
  await expect(provideDistributor(chain.client, sql, { publisher })).rejects.toThrow(NotMintable);
  const { admin } = await communityOn(sql);
  expect((await admin.call('claims_overview')).obstacle).toContain(
    'No distributor can mint SAMPLE',
  );
});

import type { Address } from 'viem';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { compileSolidity } from '#cli/generate/solidity.ts';
import { newAddress, sharedCommunity } from './helpers.ts';

// The part of ERC-721 and ERC-1155 that the check reads.
const COLLECTION = `// SPDX-License-Identifier: MIT
pragma solidity ^0.8.0;
contract Collection {
  mapping(address => uint256) private pieces;
  mapping(address => mapping(uint256 => uint256)) private editions;
  constructor(address collector, address fan) { pieces[collector] = 1; editions[fan][7] = 1; }
  function balanceOf(address owner) external view returns (uint256) { return pieces[owner]; }
  function balanceOf(address owner, uint256 id) external view returns (uint256) { return editions[owner][id]; }
}`;

const community = sharedCommunity({ chain: true });
const [collector, fan] = [newAddress(), newAddress()];
let collection: Address;

beforeAll(async () => {
  const { client } = community.bren.chain;
  const artifact = compileSolidity({ 'Collection.sol': COLLECTION }).Collection!;
  const hash = await client.deployContract({ ...artifact, args: [collector, fan] });
  collection = (await client.waitForTransactionReceipt({ hash })).contractAddress!;
});
beforeEach(async () => {
  await community.sql`delete from bren.qualifying_holdings`;
});

const qualify = (contract: string, minimum = 1n, tokenId: string | null = null) => community.sql`
  insert into bren.qualifying_holdings (chain_id, contract, minimum, token_id)
  values (${community.bren.chain.chainId}, ${contract.toLowerCase()}, ${String(minimum)}, ${tokenId})`;
const verdictFor = (...addresses: string[]) =>
  community.verdict(community.tip(community.stranger({ addresses }), 300));

test('a token counts from the minimum on, to the last unit, at any verified address', async () => {
  const { token, faucet, balanceOf } = community.bren.chain;
  const balance = await balanceOf(faucet);
  await qualify(token, balance + 1n);
  expect(await verdictFor(faucet)).toBe('no_allowance');
  await community.sql`update bren.qualifying_holdings set minimum = minimum - 1`;
  expect(await verdictFor(newAddress(), faucet)).toBe('tipped');
});

test('an NFT counts, and an edition only by its id', async () => {
  await qualify(collection);
  await qualify(collection, 1n, '8');
  expect([await verdictFor(collector), await verdictFor(fan)]).toEqual(['tipped', 'no_allowance']);
  await qualify(collection, 1n, '7');
  expect(await verdictFor(fan)).toBe('tipped');
});

test('a newly verified address is checked at once, and the tier goes when the address does', async () => {
  await qualify(collection);
  const { fid } = community.stranger();
  expect(await community.verdict(community.tip({ fid }, 5))).toBe('no_allowance');
  community.network.describe({ fid, addresses: [collector] });
  expect(await community.verdict(community.tip({ fid }, 5))).toBe('tipped');

  await community.cast(community.network.describe({ fid, addresses: [newAddress()] }), 'Hello');
  expect(await community.total({ fid })).toBe(0);
});

test('a contract that cannot be read is no reason to refuse, nor to hold up a holder of another', async () => {
  await qualify(newAddress());
  await qualify(collection);
  expect(await verdictFor(collector)).toBe('tipped');

  const sender = community.stranger();
  const tip = await community.tip(sender, 5);
  const error = await community.checkFails(sender);
  expect(error).toMatch(/^Could not read 0x\w{40} on chain 31337/);
  expect(error).not.toContain(community.bren.chain.rpcUrl);
  expect(await community.sql`select key from bren.waiting_casts`).toEqual([{ key: tip.hash }]);
});

test("the legacy Bren's token route answers from the chain", async () => {
  await qualify(collection);
  const answers = [];
  for (const { fid } of [community.stranger({ addresses: [collector] }), community.stranger()]) {
    const url = `${community.bren.apiUrl}/functions/v1/api/whitelist/fbi-token?fid=${fid}`;
    answers.push(await (await fetch(url)).json());
  }
  expect(answers).toEqual([{ isWhitelisted: true }, { isWhitelisted: false }]);
});

import { readFileSync } from 'node:fs';
import { encodeFunctionData, serializeErc6492Signature, zeroAddress, type Address } from 'viem';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { ANVIL_CHAIN_ID, startAnvil, type Anvil } from '#local/chain/anvil.ts';
import { deploy } from '#local/chain/deploy.ts';
import { compileSolidity } from '#cli/generate/solidity.ts';
import { startBren, type Bren } from '../support/index.ts';
import { authOf, newWallet, ok, type Wallet } from './helpers.ts';

const source = readFileSync(new URL('SampleWallet.sol', import.meta.url), 'utf8');
const { SampleWallet, SampleFactory } = compileSolidity({ 'SampleWallet.sol': source });
const NODE_KEY = 'sample-node-key';

let anvil: Anvil;
let bren: Bren;
let auth: ReturnType<typeof authOf>;

const brenOnChain = (chainId: number) =>
  startBren({ env: { BREN_RPC_URL: `${anvil.url}/?${NODE_KEY}`, BREN_CHAIN_ID: `${chainId}` } });

beforeAll(async () => {
  anvil = await startAnvil();
  bren = await brenOnChain(ANVIL_CHAIN_ID);
  auth = authOf(bren);
});
afterAll(() => Promise.all([bren.stop(), anvil.stop()]));

async function deployedWallet(): Promise<Wallet> {
  const { address: owner, signMessage } = newWallet();
  return { address: await deploy(anvil.client, SampleWallet!, [owner]), signMessage };
}

const trySignIn = async (wallet: Wallet, chainId: number = ANVIL_CHAIN_ID, through = auth) =>
  through.post('sign-in', await through.signed(wallet, { chainId }));

test('a deployed contract wallet signs in by ERC-1271', async () => {
  const wallet = await deployedWallet();
  const member = await auth.asWallet(wallet, ANVIL_CHAIN_ID);
  expect(await ok(member, 'my_linked_accounts')).toMatchObject([{ name: wallet.address }]);
});

test('a wallet that is not deployed yet signs in by ERC-6492, and stays undeployed', async () => {
  const owner = newWallet();
  const factory = await deploy(anvil.client, SampleFactory!);
  const create = { abi: SampleFactory!.abi, functionName: 'create', args: [owner.address] };
  const { result } = await anvil.client.simulateContract({ address: factory, ...create });
  const signedBy = (signer: Wallet): Wallet => ({
    address: result as Address,
    signMessage: async (message) =>
      serializeErc6492Signature({
        address: factory,
        data: encodeFunctionData(create),
        signature: await signer.signMessage(message),
      }),
  });

  expect((await trySignIn(signedBy(newWallet()))).code).toBe('bad_signature');
  expect((await trySignIn(signedBy(owner))).status).toBe(200);
  expect(await anvil.client.getCode({ address: result as Address })).toBeUndefined();
});

test('a signature that the contract rejects, or reverts on, is refused', async () => {
  const { address } = await deployedWallet();
  const impostors: Wallet[] = [
    { address, signMessage: newWallet().signMessage },
    { address, signMessage: async () => '0x1234' },
    { address: newWallet().address, signMessage: newWallet().signMessage },
    // `ecrecover` gives this address for any signature that it cannot read.
    { address: zeroAddress, signMessage: async () => `0x${'00'.repeat(64)}1b` },
  ];
  for (const impostor of impostors) {
    expect(await trySignIn(impostor)).toMatchObject({ status: 401, code: 'bad_signature' });
  }
});

test('only the configured chain speaks for a contract wallet', async () => {
  const wallet = await deployedWallet();
  expect((await trySignIn(wallet, 1)).answer.error.message).toContain(`chain ${ANVIL_CHAIN_ID}`);

  const mistaken = await brenOnChain(1);
  onTestFinished(mistaken.stop);
  expect((await trySignIn(wallet, 1, authOf(mistaken))).code).toBe('node_unavailable');
});

test('while the node is away a contract wallet is told so, and a key still signs in', async () => {
  const wallet = await deployedWallet();
  await anvil.stop();
  expect(await trySignIn(wallet)).toMatchObject({ status: 503, code: 'node_unavailable' });
  expect((await trySignIn(newWallet())).status).toBe(200);
  await expect.poll(() => bren.logs.join()).toContain('node_failed');
  expect(bren.logs.join()).not.toContain(NODE_KEY);
});

import { zeroAddress, type Address } from 'viem';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { DEPLOYER, startAnvil, type Anvil } from '#local/chain/anvil.ts';
import { deploy } from '#local/chain/deploy.ts';
import { BrenToken } from '../../contracts/artifacts.generated.ts';

let anvil: Anvil;
let other: Address;
beforeAll(async () => {
  anvil = await startAnvil();
  other = `0x${'11'.repeat(20)}`;
  await anvil.client.impersonateAccount({ address: other });
  await anvil.client.setBalance({ address: other, value: 10n ** 18n });
});
afterAll(() => anvil.stop());

async function tokenWith(cap: bigint, admin: Address = DEPLOYER) {
  const address = await deploy(anvil.client, BrenToken, ['Sample', 'SMPL', cap, admin]);
  const call = (functionName: string, args: unknown[]) =>
    ({ address, abi: BrenToken.abi, functionName, args }) as never;
  return {
    read: (name: string, ...args: unknown[]): Promise<unknown> =>
      anvil.client.readContract(call(name, args)),
    async send(this: void, account: Address, name: string, ...args: unknown[]) {
      const request = Object.assign(call(name, args), { account });
      // Anvil mines a reverting transaction without complaint, and only a trial run names the error.
      await anvil.client.simulateContract(request);
      const hash = await anvil.client.writeContract(request);
      await anvil.client.waitForTransactionReceipt({ hash });
    },
  };
}

test('it has 18 decimals, and nobody sends more than they hold', async () => {
  const { read, send } = await tokenWith(0n);
  expect([await read('symbol'), await read('decimals')]).toEqual(['SMPL', 18]);
  await send(DEPLOYER, 'mint', other, 2n ** 255n);
  await send(other, 'transfer', DEPLOYER, 1n);
  await expect(send(DEPLOYER, 'transfer', other, 2n)).rejects.toThrow('ERC20InsufficientBalance');
  expect(await read('balanceOf', other)).toBe(2n ** 255n - 1n);
});

test('only those whom the admin names can mint, and never past the cap', async () => {
  const { read, send } = await tokenWith(100n, other);
  const minter = await read('MINTER_ROLE');
  await expect(send(DEPLOYER, 'mint', other, 1n)).rejects.toThrow('UnauthorizedAccount');
  await expect(send(DEPLOYER, 'grantRole', minter, DEPLOYER)).rejects.toThrow('Unauthorized');

  await send(other, 'grantRole', minter, DEPLOYER);
  await send(DEPLOYER, 'mint', other, 99n);
  await expect(send(DEPLOYER, 'mint', other, 2n)).rejects.toThrow('ERC20ExceededCap');
  await send(other, 'revokeRole', minter, DEPLOYER);
  await expect(send(DEPLOYER, 'mint', other, 1n)).rejects.toThrow('UnauthorizedAccount');
  expect(await read('totalSupply')).toBe(99n);
});

test('it cannot be deployed without an admin', async () => {
  await expect(tokenWith(0n, zeroAddress)).rejects.toThrow(/revert/);
});

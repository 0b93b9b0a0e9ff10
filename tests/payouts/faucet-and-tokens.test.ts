import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { erc20Abi, parseEther, type Address } from 'viem';
import { beforeAll, describe, expect, test } from 'vitest';
import { deploy } from '#local/chain/deploy.ts';
import { FAUCET_GAS, mint } from '#local/chain/token.ts';
import { compileSolidity } from '#cli/generate/solidity.ts';
import { officeOn } from '../support/affiliates.ts';
import { AMOUNT, sharedRig } from './rig.ts';
import { randomAddress } from '../support/addresses.ts';

const rig = sharedRig();

let office: Awaited<ReturnType<typeof officeOn>>;
beforeAll(async () => {
  office = await officeOn(rig.sql);
  await rig.anvil.impersonateAccount({ address: rig.chain.faucet });
});

const faucet = async () => (await office.admin.query('select * from admin_faucet'))[0]!;

function transferByHand(to: Address, amount: bigint) {
  const { faucet: account, token: address } = rig.chain;
  const transfer = { abi: erc20Abi, functionName: 'transfer', args: [to, amount] } as const;
  return rig.anvil.writeContract({ account, address, ...transfer });
}

test('several payouts are in flight at once, and one block pays them all', async () => {
  await rig.anvil.setAutomine(false);
  const payouts = await Promise.all(Array.from({ length: 5 }, () => rig.queue()));
  const nonces = new Set();
  for (const owed of payouts) nonces.add((await rig.untilSent(owed)).nonce);
  expect(nonces.size).toBe(5);
  await rig.anvil.mine({ blocks: 1 });
  await rig.expectPaid(...payouts);
});

test('an empty faucet delays payouts and tells the admins once, and a refill pays them', async () => {
  await office.admin.link('telegram', '4242');
  const held = await rig.chain.balanceOf(rig.chain.faucet);
  await transferByHand(randomAddress(), held - 5n);

  const [first, second, small] = [await rig.queue(), await rig.queue(), await rig.queue(5n)];
  await rig.expectPaid(small);
  await rig.untilProblem('out_of_tokens');
  await rig.aRound();
  expect(await faucet()).toMatchObject({
    token_balance: '0',
    owed: String(2n * AMOUNT),
    waiting: '2',
    failed: '0',
  });
  expect(await rig.sql`select payload #>> '{outcome,problem}' as told from bren.outbox`).toEqual([
    { told: 'out_of_tokens' },
  ]);

  await mint(rig.anvil, rig.chain.faucet, held);
  await rig.untilIdle();
  await office.admin.call('check_faucet');
  await rig.expectPaid(first, second);
  await rig.untilProblem(null);
});

test('a faucet with no gas signs nothing until it is refilled', async () => {
  await rig.anvil.setBalance({ address: rig.chain.faucet, value: 0n });
  const owed = await rig.queue();
  await rig.untilProblem('out_of_gas');
  expect(await rig.attempts(owed)).toEqual([]);

  await rig.anvil.setBalance({ address: rig.chain.faucet, value: FAUCET_GAS });
  await rig.later(60);
  await rig.expectPaid(owed);
});

test('a faucet emptied under a signed transfer reverts it, and it is paid after the refill', async () => {
  const held = await rig.chain.balanceOf(rig.chain.faucet);
  await rig.anvil.setAutomine(false);
  await transferByHand(randomAddress(), held);
  const owed = await rig.queue();
  await rig.untilSent(owed);
  await rig.anvil.mine({ blocks: 1 });
  await rig.untilProblem('out_of_tokens');

  await rig.anvil.setAutomine(true);
  await mint(rig.anvil, rig.chain.faucet, held);
  await rig.later(60);
  await rig.expectPaid(owed);
  expect(await rig.outcomes(owed)).toEqual(['reverted', 'paid']);
});

test('bren audit finds a payout that the chain did not make, and one that it made twice', async () => {
  const audit = () =>
    new Promise((resolve) => {
      const urls = ['--db-url', rig.bren.dbUrl, '--rpc-url', rig.chain.rpcUrl];
      execFile(process.execPath, ['cli/main.ts', 'audit', ...urls], (error, output) =>
        resolve({ status: error?.code ?? 0, output }),
      );
    });
  const [altered, doubled] = [await rig.queue(), await rig.queue()];
  await rig.expectPaid(altered, doubled);
  await rig.untilIdle();

  const id = await rig.anvil.snapshot();
  const again = await transferByHand(doubled.to, doubled.amount);
  await rig.sql`update bren.payouts set amount = amount + 1 where id = ${altered.id}`;
  const found = await audit();
  await rig.sql`update bren.payouts set amount = amount - 1 where id = ${altered.id}`;
  await rig.anvil.revert({ id });
  expect(found).toEqual({
    status: 1,
    output: expect.stringMatching(
      `chain +2 differences\n +payout ${altered.id}: .*no such transfer.*\n +transaction ${again}: `,
    ),
  });
});

describe('with another ERC-20', () => {
  const source = readFileSync(new URL('SampleToken.sol', import.meta.url), 'utf8');
  const { abi, bytecode } = compileSolidity({ 'SampleToken.sol': source }).SampleToken!;
  let address: Address;
  beforeAll(async () => {
    address = await deploy(rig.anvil, { abi, bytecode }, [rig.chain.faucet]);
  });

  const treat = (...args: [wallet: Address, isBlocked: boolean, fee: bigint]) =>
    rig.anvil.writeContract({ address, abi, functionName: 'treat', args });
  const retry = (payout_id: string | null) => office.admin.call('retry_payouts', { payout_id });

  /** Gives the refusal, or undefined once the token is in use. */
  async function choose(changes = {}) {
    await rig.untilIdle();
    const token = { chain_id: rig.chain.chainId, address, decimals: 6, symbol: 'SMPL' };
    await office.admin.call('set_token', { ...token, confirmations: 1, ...changes });
    await expect
      .poll(() => rig.sql`select from bren.token_proposal where refusal is null`)
      .toHaveLength(0);
    return (await rig.sql`select refusal from bren.token_proposal`)[0]?.refusal;
  }

  test('it is taken only as the chain has it, and never changes what an allocation is worth', async () => {
    expect(await choose({ decimals: 18 })).toBe('That token has 6 decimals, not 18.');
    expect(await choose({ address: randomAddress() })).toMatch(/^There is no ERC-20 token/);
    expect(await choose({ chain_id: 8453 })).toBe('The node is on chain 31337, not 8453.');

    const ana = await office.newAffiliate(parseEther('1'));
    await expect(choose()).rejects.toMatchObject({ hint: 'token_in_use' });
    await office.review(ana.id, false);
    expect(await choose()).toBeUndefined();

    const owed = await rig.queue(1_500_000n);
    expect(owed.token).toBe(address);
    await rig.expectPaid(owed);
  });

  test('a transfer that it refuses fails alone, and a retry pays it once', async () => {
    await choose();
    const wallet = randomAddress();
    await treat(wallet, true, 0n);
    const [refused, other] = [await rig.queue(7n, wallet), await rig.queue(8n)];
    await rig.expectPaid(other);
    expect(await rig.payout(refused)).toMatchObject({
      status: 'failed',
      last_error: expect.stringContaining('blocked'),
    });

    await treat(wallet, false, 0n);
    expect((await Promise.all([retry(null), retry(null)])).toSorted((a, b) => a - b)).toEqual([
      0, 1,
    ]);
    await rig.expectPaid(refused);
    await expect(retry(refused.id)).rejects.toMatchObject({ hint: 'not_retryable' });
  });

  test('a transfer that it shortens can never be sent again, and the audit shows it', async () => {
    await choose();
    const wallet = randomAddress();
    await treat(wallet, false, 1n);
    const owed = await rig.queue(10n, wallet);
    await rig.untilStatus(owed, 'failed');
    await expect(retry(owed.id)).rejects.toMatchObject({ hint: 'not_retryable' });
    expect(await rig.chain.balanceOf(wallet, address)).toBe(9n);
    rig.expectedFindings = [expect.objectContaining({ found: `9 to ${wallet}` })];
  });
});

import type { Address } from 'viem';
import { describe, expect, test } from 'vitest';
import { connectNode } from '#shared/chain/node.ts';
import { reconcilePayouts } from '#cli/audit/payouts.ts';
import { DEPLOYER } from '#local/chain/anvil.ts';
import { provideBadge } from '#cli/chain/badge.ts';
import { MINTER_ROLE } from '#cli/chain/roles.ts';
import { BrenBadge } from '../../contracts/artifacts.generated.ts';
import { outcomeOf, raceBehind } from '../admin/helpers.ts';
import { newAddress } from '../farcaster/helpers.ts';
import { admin, badgeContract, community, create, screens, write } from './stack.ts';

const CLAIM = 'Claim my badge';
const contract = () => ({ address: badgeContract, abi: BrenBadge.abi });
const balanceOf = (owner: string, id: string) =>
  community.bren.chain.client.readContract({
    ...contract(),
    functionName: 'balanceOf',
    args: [owner as Address, BigInt(id)],
  });
const findings = async () =>
  (await reconcilePayouts(community.sql, connectNode(community.bren.chain.rpcUrl))).findings;

async function untilStatuses(id: string, ...statuses: string[]) {
  const read = async () => {
    await community.sql`select bren.wake_payout_worker()`;
    return (
      await community.sql`select status from bren.payouts where badge_id = ${id} order by id`
    ).map((row) => row.status);
  };
  await expect.poll(read).toEqual(statuses);
}

describe('a free badge', () => {
  test('ten simultaneous presses mint one, and a new address earns no second', async () => {
    const { fid, addresses } = community.stranger();
    const badge = await create({ kind: 'badge', supply: 5 });
    const covers = [await badge.open('frame'), await badge.open('snap')];
    const presses = Array.from({ length: 10 }, (_, place) =>
      screens.walk(covers[place % 2]!, { fid }, CLAIM),
    );
    const answer = (await Promise.all(presses)).find(({ text }) => text.includes('Your badge'));
    await untilStatuses(badge.id, 'paid');
    expect(await balanceOf(addresses[0]!, badge.id)).toBe(1n);
    expect((await screens.walk(answer!, { fid }, 'Check again')).text).toContain('is minted');

    community.network.describe({ fid, addresses: [newAddress()] });
    expect((await screens.walk(covers[1]!, { fid }, CLAIM)).text).toContain(
      addresses[0]!.slice(-4),
    );
    await untilStatuses(badge.id, 'paid');
    expect(await findings()).toEqual([]);
  });

  test('a wallet that burns gas on receiving it gets none, and holds up nobody', async () => {
    const { sql, bren } = community;
    const badge = await create({ kind: 'badge', supply: 2 });
    const [burner, next] = [newAddress() as Address, newAddress()];
    // Counts down from 120,000, about 3 million gas, and then accepts the badge.
    const bytecode = '0x6201d4c05b600190038060045763f23a6e6160e01b60005260206000f3';
    await bren.chain.client.setCode({ address: burner, bytecode });
    await bren.chain.client.mine({ blocks: 1 });
    await sql`select bren.claim_badge(${badge.id}, 1, ${burner})`;
    await sql`select bren.claim_badge(${badge.id}, 2, ${next})`;
    await untilStatuses(badge.id, 'failed', 'paid');
    expect(
      await sql`select last_error from bren.payouts where address = ${burner.toLowerCase()}`,
    ).toEqual([{ last_error: expect.stringContaining('the most is 2000000') }]);
  });

  test('racing claims keep to one an account, and to the supply', async () => {
    const { sql } = community;
    const badge = await create({ kind: 'badge', supply: 3 });
    const claims = [1, 1, 1, 2, 2, 3, 4, 5].map(
      (fid) => async () => sql`select bren.claim_badge(${badge.id}, ${fid}, ${newAddress()})`,
    );
    await raceBehind(sql, `select from bren.campaigns where id = ${badge.id} for update`, claims);
    await untilStatuses(badge.id, 'paid', 'paid', 'paid');
    expect((await screens.walk(await badge.open(), community.stranger(), CLAIM)).text).toContain(
      'All gone',
    );
    const lowering = admin.call('save_campaign', {
      campaign_id: badge.id,
      fields: { title: 'Fewer', supply: 2 },
    });
    expect(await outcomeOf(lowering)).toBe('bad_supply');
  });

  test('nothing is claimed without an address, while Neynar is away, or while paused', async () => {
    const badge = await create({ kind: 'badge', supply: 5 });
    const cover = await badge.open('snap');
    const claim = async (changes = {}) =>
      (await screens.walk(cover, community.stranger(changes), CLAIM)).text;
    expect(await claim({ addresses: [] })).toContain('First verify');
    community.network.fail('/v2/farcaster/user/bulk', { status: 500 });
    expect(await claim()).toContain('could not be looked up');
    await badge.pause();
    expect(await claim()).toContain('paused');
    await untilStatuses(badge.id);
  });

  test('one that the faucet may not mint is kept, and is sent after setup and a retry', async () => {
    const { chain, sql, siteUrl } = community.bren;
    const person = community.stranger();
    const badge = await create({ kind: 'badge', supply: 5 });
    await write(badgeContract, BrenBadge.abi, 'revokeRole', MINTER_ROLE, chain.faucet);
    const answer = await screens.walk(await badge.open(), person, CLAIM);
    await untilStatuses(badge.id, 'failed');
    expect((await screens.walk(answer, person, 'Check again')).text).toContain('could not be sent');
    expect(await provideBadge(chain.client, sql, { minter: chain.faucet, siteUrl })).toBe(
      badgeContract,
    );
    await admin.call('retry_payouts');
    await untilStatuses(badge.id, 'paid');
  });

  test("wallets find its name at the contract's address for it", async () => {
    const { id } = await create({ kind: 'badge', supply: 1, title: 'Early bird' });
    const uri = await community.bren.chain.client.readContract({
      ...contract(),
      functionName: 'uri',
      args: [BigInt(id)],
    });
    const route = uri
      .replace(screens.url(''), '')
      .replace('{id}', BigInt(id).toString(16).padStart(64, '0'));
    expect(await (await screens.fetch(route)).json()).toMatchObject({
      name: 'Early bird',
      image: expect.stringContaining('/i/'),
    });
    expect((await screens.fetch(`badges/${'f'.repeat(64)}.json`)).status).toBe(404);
  });

  test('the contract refuses a stranger and a repeat, and the audit finds a mint with no claim', async () => {
    const award = () => write(badgeContract, BrenBadge.abi, 'award', 999n, 3n, DEPLOYER);
    await expect(award()).rejects.toThrow('AccessControlUnauthorizedAccount');
    await write(badgeContract, BrenBadge.abi, 'grantRole', MINTER_ROLE, DEPLOYER);
    await award();
    await expect(award()).rejects.toThrow('AlreadyAwarded');
    expect(await findings()).toMatchObject([
      { found: `badge 999 for fid 3 to ${DEPLOYER.toLowerCase()}` },
    ]);
  });

  test('the audit finds a payout that differs from its claim', async () => {
    const tampering = community.sql.begin(async (tx) => {
      await tx`update bren.payouts set badge_fid = 0 where id = (select min(payout_id) from bren.badge_claims)`;
      throw new Error(`${(await tx`select from bren.audit_badges()`).length} found`);
    });
    await expect(tampering).rejects.toThrow('1 found');
  });
});

import { expect, test } from 'vitest';
import { signUp } from '../support/affiliates.ts';
import { randomAddress } from '../support/addresses.ts';
import { person } from '../support/ledger.ts';
import { freshClaims } from './helpers.ts';

const [ann, bob] = [person(1), person(2)];

test('a held tip that finds its owner after the preview waits for the next epoch', async () => {
  const { earn, link, tip, see, passMinutes, preview, start, finish, leaves, publish } =
    await freshClaims();
  const wallet = await link(ann);
  await tip(bob, 40, 'newname');
  await earn(ann, 1);

  const shown = await preview();
  await see({ ...ann, handle: 'newname' }, { sentAt: '2999-01-01T00:00:00Z' });
  await start(shown);
  await finish();
  expect(await leaves()).toEqual({ [wallet]: 1 });
  await passMinutes(1);
  expect(await publish()).toEqual({ [wallet]: 41 });
});

test('linking a wallet that Bren has known for longer does not redirect points', async () => {
  const { sql, admin } = await freshClaims();
  const member = await signUp(sql);
  const memberId = await member.memberId();
  const [listed, first] = [randomAddress(), randomAddress()];
  await admin.call('set_tier', { platform: 'wallet', external_id: listed, tier: 'ALLIES' });

  for (const address of [first, listed, first]) {
    const [signed] = await sql`
      insert into bren.wallet_challenges (address, links_to, signed_at)
      select ${address}, public_id, bren.now() from bren.members where id = bren.survivor_of(${memberId})
      returning nonce`;
    await member.call('link_wallet', { nonce: signed!.nonce });
  }
  expect((await member.call('my_claims')).receiving).toBe(first);
  expect(await member.call('my_linked_accounts')).toMatchObject([
    { name: first },
    { name: listed },
    { platform: 'email' },
  ]);
});

test('the chain cannot be changed once an epoch is on it', async () => {
  const { sql, earn, link, publish } = await freshClaims();
  const obstacle = async () =>
    (
      await sql`select bren.token_change_obstacle(chain_id + 1, decimals) as text from bren.token`
    )[0]!.text;
  await link(ann);
  await earn(ann, 1);
  expect(await obstacle()).toBeNull();
  await publish();
  expect(await obstacle()).toContain('Claims have been published');
});

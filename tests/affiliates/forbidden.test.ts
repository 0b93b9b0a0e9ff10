import { expect, test } from 'vitest';
import { randomAddress } from '../support/addresses.ts';
import { freshBudget, redeem, signUp, TOKEN_ADDRESS } from '../support/affiliates.ts';

async function withBadge() {
  const community = await freshBudget();
  const { sql, admin } = community;
  const contract = randomAddress();
  await sql`insert into bren.badge_contract (chain_id, address, minter) values (31337, ${contract}, ${randomAddress()})`;
  await admin.call('save_campaign', {
    fields: { kind: 'badge', slug: 'sample', title: 'Sample', supply: '5' },
  });
  const claim = async (fid: number, address: string) =>
    (await sql`select bren.claim_badge(id, ${fid}, ${address}) as result from bren.campaigns`)[0]!
      .result;
  return { ...community, contract, claim };
}

test('no route pays an address that nobody could spend from, and the code stays usable', async () => {
  const { sql, ana, contract, claim } = await withBadge();
  const { code } = (await ana.createEvent([5])).codes[0]!;
  const [distributor, faucet, earlierFaucet] = [randomAddress(), randomAddress(), randomAddress()];
  await sql`update bren.faucet set address = ${faucet}`;
  await sql`insert into bren.payout_nonces (chain_id, sender, nonce) values (31337, ${earlierFaucet}, 0)`;
  await sql`
    insert into bren.distributor (chain_id, address, deployed_block, publisher, token_address, decimals, symbol)
    values (31337, ${distributor}, 1, ${randomAddress()}, ${TOKEN_ADDRESS}, 18, 'BREN')`;
  await sql`select bren.ensure_identity('farcaster', '21')`;

  for (const [address, cause] of Object.entries({
    '0x0000000000000000000000000000000000000000': 'zero_address',
    '0x000000000000000000000000000000000000dEaD': 'burn_address',
    '0x0000000000000000000000000000000000000001': 'burn_address',
    '0xdEAD000000000000000042069420694206942069': 'burn_address',
    '0xEeeeeEeeeEeEeeEeEeEeeEEEeeeeEeeeeeeeEEeE': 'burn_address',
    [TOKEN_ADDRESS]: 'token_address',
    [distributor]: 'contract_address',
    [contract]: 'contract_address',
    [faucet]: 'faucet_address',
    [earlierFaucet]: 'faucet_address',
  })) {
    const member = await signUp(sql);
    await member.link('wallet', address.toLowerCase());
    const [pressed] = await sql`select bren.redeem_as_fid('21', ${code}, ${address}) as result`;
    for (const answer of [
      await redeem(sql, code, address),
      await redeem(sql, code, null, member.userId),
      pressed!.result,
    ]) {
      expect(answer.cause ?? answer.refusal, address).toBe(cause);
    }
    expect(await claim(21, address)).toMatchObject({ cause: 'unpayable' });
  }
  expect(await sql`select from bren.payouts`).toHaveLength(0);
  expect(await redeem(sql, code)).toMatchObject({ amount: '5' });
});

test('a blocked member gets no badge and makes no event, and their codes wait', async () => {
  const { sql, admin, ana, claim } = await withBadge();
  const wallet = randomAddress();
  await ana.link('farcaster', '21');
  await ana.link('wallet', wallet);
  const event = await ana.createEvent([5]);
  const { code } = event.codes[0]!;
  const member_id = await ana.memberId();

  await admin.call('set_blocked', { member_id, blocked: true });
  await expect(ana.createEvent([5])).rejects.toMatchObject({ hint: 'blocked' });
  await expect(ana.call('reissue_event', { event_id: event.id })).rejects.toMatchObject({
    hint: 'blocked',
  });
  expect(await redeem(sql, code)).toEqual({ refusal: 'paused' });
  expect(await ana.query('select state from events')).toEqual([{ state: 'paused' }]);
  expect(await claim(21, randomAddress())).toMatchObject({ cause: 'blocked' });
  expect(await claim(22, wallet)).toMatchObject({ cause: 'blocked' });

  await admin.call('set_blocked', { member_id, blocked: false });
  expect(await redeem(sql, code)).toMatchObject({ amount: '5' });
  expect(await claim(21, wallet)).toMatchObject({ status: 'queued' });
  expect((await ana.createEvent([5])).codes).toHaveLength(1);
});

test('a blocked member redeems no code of anyone else, and the code stays good', async () => {
  const { sql, admin, ana } = await withBadge();
  const [bo, wallet] = [await signUp(sql), randomAddress()];
  await bo.link('wallet', wallet);
  const { code } = (await ana.createEvent([5])).codes[0]!;
  const member_id = await bo.memberId();

  await admin.call('set_blocked', { member_id, blocked: true });
  const refused = { refusal: 'bad_address', cause: 'blocked' };
  expect(await redeem(sql, code, wallet)).toEqual(refused);
  expect(await redeem(sql, code, randomAddress(), bo.userId)).toEqual(refused);
  await admin.call('set_blocked', { member_id, blocked: false });
  expect(await redeem(sql, code, wallet)).toMatchObject({ amount: '5' });
});

test('a code is charged when it is taken, and paid once, even after its event has ended', async () => {
  const { sql, admin, ana } = await withBadge();
  const [event, wallet] = [await ana.createEvent([5]), randomAddress()];
  const pay = (to: string) => sql`select bren.pay_code(id, ${to}) from bren.codes`;
  await expect(pay(wallet)).rejects.toThrow('only_a_taken_code_is_paid');

  await sql`select bren.take_code((bren.lock_code(code)).id, '{}', bren.now()) from bren.codes`;
  expect(await redeem(sql, event.codes[0]!.code)).toEqual({ refusal: 'used' });
  await admin.call('cancel_event', { event_id: event.id });
  await pay(wallet);
  await pay(wallet);
  await expect(pay(randomAddress())).rejects.toMatchObject({ hint: 'key_in_use' });
  expect(await sql`select address, amount from bren.payouts`.values()).toEqual([[wallet, '5']]);
});
